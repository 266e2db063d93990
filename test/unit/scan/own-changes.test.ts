import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { writeTags } from '../../support/plain-exiftool.ts';
import { identitiesOf, layoutOf, move, put, sidecarTitled } from '../../support/scanning.ts';
import { found, workspace } from '../../support/workspace.ts';

async function pair() {
  const space = workspace();
  const at = (name) => join(space.photos, name);
  await makePhoto(at('a.jpg'), { taken: '2019:01:01 10:00:00' });
  await makePhoto(at('b.jpg'), { taken: '2019:01:02 10:00:00' });
  const library = await space.scanned();
  function swap() {
    move(at('a.jpg'), at('.spare'));
    const back = move(at('b.jpg'), at('a.jpg'));
    move(at('.spare'), at('b.jpg'));
    return [{ from: at('a.jpg'), to: at('b.jpg') }, back];
  }
  const { scanner } = library.services;
  return { ...space, at, swap, library, scanner, before: identitiesOf(library) };
}

const names = (library) => found(library).map(({ name }) => name);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

test('an edit and its undo keep the preview key, and leave nothing for a scan to read', async () => {
  const { at, photos, library, scanner, before } = await pair();
  writeTags(at('a.jpg'), { 'XMP:Rating': 4 });
  const paths = [at('a.jpg'), put(at('b.xmp'), sidecarTitled('Harbour'))];
  const readings = await library.services.metadata.read(paths, 'user');
  await scanner.rewritten(paths.map((path, index) => ({ path, record: readings[index].record })));
  expect(found(library)).toMatchObject([{ rating: 4 }, { title: 'Harbour' }]);
  expect(await scanner.scan()).toMatchObject({ read: 0 });

  writeTags(at('a.jpg'), { 'XMP:Rating': '' });
  rmSync(at('b.xmp'));
  await scanner.refresh(paths);
  expect(found(library)).toMatchObject([{ rating: 0 }, { title: null }]);
  expect(layoutOf(library, photos)).toEqual(['a.jpg', 'b.jpg']);
  expect(identitiesOf(library)).toEqual(before);
});

test("another program's change that a batch comes upon gets a new preview key", async () => {
  const { at, library, scanner, before } = await pair();
  await makePhoto(at('a.jpg'), { taken: '2019:01:01 10:00:00', seed: 'retouched' });
  expect([at('a.jpg'), at('b.jpg')].map(scanner.isAsRead)).toEqual([false, true]);
  await scanner.reread([at('a.jpg')]);
  const [[id, previewKey]] = identitiesOf(library);
  expect(id).toBe(before[0][0]);
  expect(previewKey).not.toBe(before[0][1]);
  expect(scanner.isAsRead(at('a.jpg'))).toBe(true);
});

test('a swap holds, also when it is reported again after a crash', async () => {
  const { swap, library, scanner, before } = await pair();
  const moves = swap();
  for (let round = 0; round < 2; round++) {
    await scanner.moved(moves);
    expect(names(library)).toEqual(['b.jpg', 'a.jpg']);
    expect(identitiesOf(library)).toEqual(before);
  }
  expect(await scanner.scan()).toMatchObject({ read: 0, missing: 0 });
});

test('a file moved out of the library leaves the catalogue, and one moved in is read', async () => {
  const { root, at, library, scanner } = await pair();
  await scanner.moved([move(at('a.jpg'), join(root, 'a.jpg'))]);
  expect(names(library)).toEqual(['b.jpg']);
  await scanner.moved([move(join(root, 'a.jpg'), at('new/c.jpg'))]);
  expect(names(library)).toEqual(['c.jpg', 'b.jpg']);
});

test('a scan on another connection concludes nothing while a batch holds the files', async () => {
  const { at, open, library, scanner, before } = await pair();
  const other = (await open()).services.scanner;
  const release = await scanner.hold();
  move(at('a.jpg'), at('.parked'));
  const scanning = other.scan();
  expect(await Promise.race([scanning, setTimeout(300, 'waiting')])).toBe('waiting');
  move(at('.parked'), at('c.jpg'));
  await scanner.moved([{ from: at('a.jpg'), to: at('c.jpg') }]);
  release();
  expect(await scanning).toMatchObject({ missing: 0, read: 0 });
  expect(names(library)).toEqual(['c.jpg', 'b.jpg']);
  expect(identitiesOf(library)).toEqual(before);
});

test('the watcher follows new, moved and deleted files, and a drive that returns', async () => {
  const { root, at, photos, library, scanner, before } = await pair();
  const layout = () => layoutOf(library, photos);
  await scanner.start();
  await makePhoto(at('new/deep/c.jpg'));
  move(at('a.jpg'), at('new/a.jpg'));
  rmSync(at('b.jpg'));
  await eventually(layout).toEqual(['b.jpg (missing)', 'new/a.jpg', 'new/deep/c.jpg']);
  move(at('new'), at('old'));
  await eventually(layout).toEqual(['b.jpg (missing)', 'old/a.jpg', 'old/deep/c.jpg']);
  await makePhoto(at('old/deep/d.jpg'));
  await eventually(layout).toContain('old/deep/d.jpg');
  expect(identitiesOf(library).slice(0, 2)).toEqual(before);

  move(photos, join(root, 'away'));
  await eventually(layout).toContain('old/a.jpg (offline)');
  await makePhoto(join(root, 'away/e.jpg'));
  move(join(root, 'away'), photos);
  await eventually(layout).toContain('e.jpg');
});

test('nothing is watched while the setting is off', async () => {
  const { at, library, scanner } = await pair();
  await library.call('settings.set', { watchFolders: false });
  await scanner.start();
  await makePhoto(at('c.jpg'));
  await setTimeout(2000);
  expect(names(library)).toEqual(['a.jpg', 'b.jpg']);
  await library.call('settings.set', { watchFolders: true });
  await eventually(() => names(library)).toContain('c.jpg');
});
