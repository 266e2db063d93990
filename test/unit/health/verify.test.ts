import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { rot } from '../../support/pictures.ts';
import { found, workspace } from '../../support/workspace.ts';

async function verified() {
  const space = workspace();
  const paths = ['a.jpg', 'b.jpg'].map((name) => join(space.photos, name));
  for (const path of paths) await makePhoto(path, { taken: '2020:01:02 03:04:05' });
  const library = await space.scanned();
  const verify = () => library.call('health.verify', {});
  const edit = (query, edit) => library.call('edits.apply', { selection: { query }, edit });
  expect(await verify()).toMatchObject({ recorded: 2, intact: 0, changed: [] });
  return { ...space, library, paths, verify, edit };
}

test('a file that changed unseen is named until it is restored or accepted', async () => {
  const { paths, lightkeep, verify } = await verified();
  const [a, b] = paths;
  const original = readFileSync(a);
  paths.forEach(rot);
  const { code, stdout } = await lightkeep('verify');
  expect(code).toBe(1);
  expect(stdout).toContain(`${a}: Its content has changed`);
  expect(stdout).toContain('2 files: 2 changed.');

  writeFileSync(a, original);
  expect(await verify()).toMatchObject({ intact: 1, changed: [{ path: b }] });
  expect(await lightkeep('verify', '--accept', b)).toMatchObject({ code: 0 });
  expect(await verify()).toMatchObject({ intact: 1, recorded: 1, changed: [] });
});

test('checksums follow renames, ours and other programs’, and outlast the catalogue', async () => {
  const { library, photos, libraryFolder, paths, verify, edit, scanned } = await verified();
  await edit('name:a.jpg', { kind: 'rename', template: 'ours' });
  renameSync(paths[1], join(photos, 'theirs.jpg'));
  await library.services.scanner.scan();
  rot(join(photos, 'ours.jpg'));
  expect(await verify()).toMatchObject({
    intact: 1,
    recorded: 0,
    changed: [{ path: join(photos, 'ours.jpg') }],
  });

  await library.close();
  rmSync(join(libraryFolder, 'catalog.db'));
  rot(join(photos, 'theirs.jpg'));
  expect((await (await scanned()).call('health.verify', {})).changed).toHaveLength(2);
});

test('an edit or an undo that keeps the size and the time is no damage', async () => {
  const { library, photos, verify, edit } = await verified();
  await library.call('settings.set', { keepModificationTime: true });
  await edit('', { kind: 'set', values: { rating: 3 } });
  expect(await verify()).toMatchObject({ recorded: 2, changed: [] });

  await edit('name:a.jpg', { kind: 'rename', template: 'renamed' });
  const { size, mtimeMs } = statSync(join(photos, 'renamed.jpg'));
  await edit('', { kind: 'set', values: { rating: 4 } });
  expect(statSync(join(photos, 'renamed.jpg'))).toMatchObject({
    size,
    mtimeMs: expect.closeTo(mtimeMs, 0),
  });
  expect(await verify()).toMatchObject({ recorded: 2, changed: [] });
  await library.call('history.undo', {});
  expect(await verify()).toMatchObject({ changed: [] });
});

test('an edit does not hide damage that was reported, and absent files keep their checksums', async () => {
  const { library, root, photos, paths, verify, edit } = await verified();
  renameSync(photos, join(root, 'away'));
  await library.services.scanner.scan();
  expect(await verify()).toMatchObject({ absent: 2, unreadable: [] });
  renameSync(join(root, 'away'), photos);
  await library.services.scanner.scan();

  rot(paths[0]);
  await verify();
  await edit('', { kind: 'keywords', add: ['later'] });
  expect(found(library, 'keyword:later')).toHaveLength(2);
  expect(await verify()).toMatchObject({ recorded: 1, changed: [{ path: paths[0] }] });
});
