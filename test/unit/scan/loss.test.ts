import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { identitiesOf, layoutOf, move, put, sidecarTitled } from '../../support/scanning.ts';
import { found, workspace } from '../../support/workspace.ts';

const posix = process.platform !== 'win32';

async function trip() {
  const space = workspace();
  const at = (name) => join(space.photos, name);
  await makePhoto(at('trip/a.jpg'), { taken: '2019:01:01 10:00:00' });
  await makePhoto(at('trip/b.jpg'), { taken: '2019:01:02 10:00:00' });
  await makePhoto(at('c.jpg'), { taken: '2019:01:03 10:00:00' });
  put(at('trip/a.xmp'), sidecarTitled('Harbour'));
  const library = await space.scanned();
  const { scanner } = library.services;
  const layout = (folder = space.photos) => layoutOf(library, folder);
  return { ...space, at, library, scanner, layout, before: identitiesOf(library) };
}

test('moved, renamed and swapped files keep their items, and nothing is read', async () => {
  const { at, library, scanner, layout, before } = await trip();
  move(at('trip'), at('2019/Rome'));
  move(at('c.jpg'), at('2019/d.jpg'));
  expect(await scanner.scan()).toMatchObject({ read: 0, missing: 0 });
  expect(layout()).toEqual(['2019/Rome/a.jpg + 2019/Rome/a.xmp', '2019/Rome/b.jpg', '2019/d.jpg']);
  expect(identitiesOf(library)).toEqual(before);

  move(at('2019/d.jpg'), at('spare'));
  move(at('2019/Rome/b.jpg'), at('2019/d.jpg'));
  move(at('spare'), at('2019/Rome/b.jpg'));
  expect(await scanner.scan()).toMatchObject({ read: 0, missing: 0 });
  expect(found(library).map(({ name }) => name)).toEqual(['a.jpg', 'd.jpg', 'b.jpg']);
  expect(identitiesOf(library)).toEqual(before);
});

test.each([true, false])('a move by copying keeps the items (times kept: %s)', async (kept) => {
  const { at, library, scanner, layout, before } = await trip();
  cpSync(at('trip'), at('copy'), { recursive: true, preserveTimestamps: kept });
  rmSync(at('trip'), { recursive: true });
  await scanner.scan();
  expect(layout()).toEqual(['c.jpg', 'copy/a.jpg + copy/a.xmp', 'copy/b.jpg']);
  expect(identitiesOf(library)).toEqual(before);
});

test('a copy beside its original is an item of its own', async () => {
  const { at, scanner, layout } = await trip();
  cpSync(at('c.jpg'), at('trip/c.jpg'), { preserveTimestamps: true });
  await scanner.scan();
  expect(layout()).toEqual(['c.jpg', 'trip/a.jpg + trip/a.xmp', 'trip/b.jpg', 'trip/c.jpg']);
});

test('a file moved over another leaves one item', async () => {
  const { at, library, scanner, before } = await trip();
  move(at('c.jpg'), at('trip/b.jpg'));
  await scanner.scan();
  expect(identitiesOf(library)).toEqual([before[0], before[2]]);
});

test('a file that is gone stays, as missing, until it returns or the user forgets it', async () => {
  const { root, at, library, scanner, layout, before } = await trip();
  move(at('trip'), join(root, 'away'));
  expect(await scanner.scan()).toMatchObject({ missing: 2 });
  expect(layout()).toEqual(['c.jpg', 'trip/a.jpg + trip/a.xmp (missing)', 'trip/b.jpg (missing)']);
  expect(found(library)[0].title).toBe('Harbour');

  move(join(root, 'away'), at('trip'));
  expect(await scanner.scan()).toMatchObject({ read: 0, missing: 0 });
  expect(identitiesOf(library)).toEqual(before);

  rmSync(at('trip'), { recursive: true });
  await scanner.scan();
  expect(await library.call('items.forgetMissing', { selection: { query: '' } })).toBe(2);
  expect(layout()).toEqual(['c.jpg']);
});

test.each(['gone', 'an empty mount point'])('a folder that is %s is offline', async (state) => {
  const { root, photos, library, scanner, before } = await trip();
  move(photos, join(root, 'away'));
  if (state !== 'gone') mkdirSync(photos);
  expect(await scanner.scan()).toMatchObject({ offline: [photos], missing: 0 });
  expect(found(library, 'is:offline')).toHaveLength(3);
  expect(await library.call('folders.list', {})).toMatchObject([{ online: false }]);

  rmSync(photos, { recursive: true, force: true });
  cpSync(join(root, 'away'), photos, { recursive: true, preserveTimestamps: true });
  expect(await scanner.scan()).toMatchObject({ offline: [], read: 0 });
  expect(found(library, 'is:offline')).toEqual([]);
  expect(identitiesOf(library)).toEqual(before);
});

test.runIf(posix)('a linked drive that is away is offline, not missing', async () => {
  const { root, at, library, scanner } = await trip();
  await makePhoto(join(root, 'drive/d.jpg'));
  symlinkSync(join(root, 'drive'), at('drive'));
  await scanner.scan();
  move(join(root, 'drive'), join(root, 'away'));
  await scanner.scan();
  expect(found(library, 'is:offline')).toMatchObject([{ name: 'd.jpg' }]);
  move(join(root, 'away'), join(root, 'drive'));
  expect(await scanner.scan()).toMatchObject({ read: 0 });
  expect(found(library, 'is:offline')).toEqual([]);
});

test.runIf(posix)(
  'a folder that cannot be opened is a problem, and its photos are not lost',
  async () => {
    const { root, at, libraryFolder, library, scanner } = await trip();
    const isRoot = process.geteuid() === 0;
    for (const folder of [root, libraryFolder]) chmodSync(folder, 0o777);
    chmodSync(at('trip'), 0o000);
    // Permissions do not bind root, so root scans as nobody.
    if (isRoot) process.seteuid(65534);
    const report = await scanner.scan().finally(() => isRoot && process.seteuid(0));
    chmodSync(at('trip'), 0o755);
    expect(report).toMatchObject({
      missing: 0,
      problems: [{ path: at('trip'), reason: expect.stringContaining('permission is denied') }],
    });
    expect(found(library, 'is:offline')).toHaveLength(2);
    expect(await scanner.scan()).toMatchObject({ read: 0, problems: [] });
    expect(found(library, 'is:offline')).toEqual([]);
  },
);

test('a relocated folder keeps its items', async () => {
  const { root, photos, library, scanner, layout, before } = await trip();
  const home = join(root, 'new home');
  cpSync(photos, home, { recursive: true, preserveTimestamps: true });
  await scanner.relocateFolder(scanner.folders()[0].id, home);
  expect(await scanner.scan()).toMatchObject({ read: 0, missing: 0 });
  expect(layout(home)).toEqual(['c.jpg', 'trip/a.jpg + trip/a.xmp', 'trip/b.jpg']);
  expect(identitiesOf(library)).toEqual(before);
});

test('a library folder that was renamed and added again takes the place of the old one', async () => {
  const { root, photos, library, scanner, before } = await trip();
  const { to } = move(photos, join(root, 'renamed'));
  expect(await scanner.scan(await scanner.addFolders([to]))).toMatchObject({ read: 0 });
  expect(identitiesOf(library)).toEqual(before);
  expect(scanner.folders()).toMatchObject([{ path: to }]);
});

test('nested folders hold each photo once, and removing one leaves its files alone', async () => {
  const { root, at, photos, libraryFolder, library, scanner, before } = await trip();
  expect(await scanner.addFolders([at('trip')])).toMatchObject([{ path: photos }]);
  put(join(libraryFolder, 'previews/00/thumbnail.jpg'), readFileSync(at('c.jpg')));
  expect(await scanner.scan(await scanner.addFolders([root]))).toMatchObject({ files: 4, read: 0 });
  expect(scanner.folders()).toMatchObject([{ path: root }]);
  expect(identitiesOf(library)).toEqual(before);

  const files = snapshot(photos);
  await library.call('folders.remove', { id: scanner.folders()[0].id });
  expect([scanner.folders(), found(library)]).toEqual([[], []]);
  expect(snapshot(photos)).toEqual(files);
});

test("what is no folder, or is Lightkeep's own, is refused, and nothing is added", async () => {
  const { root, photos, libraryFolder, open } = workspace();
  const { scanner } = (await open()).services;
  const add = (path) => scanner.addFolders([photos, path]);
  await expect(add(join(root, 'nowhere'))).rejects.toThrow(
    'nowhere cannot be added: it is not there',
  );
  await expect(add(put(join(root, 'a.jpg'), ''))).rejects.toThrow('is a file');
  await expect(add(join(libraryFolder, 'scratch'))).rejects.toThrow("Lightkeep's own files");
  expect(scanner.folders()).toEqual([]);
});
