import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { found, workspace } from '../../support/workspace.ts';

test('an album outlasts a rename in the app, a move outside it, and a lost catalogue', async () => {
  const { photos, libraryFolder, scanned } = workspace();
  await makePhoto(join(photos, 'trip/a.jpg'), { taken: '2019:06:01 12:00:00' });
  await makePhoto(join(photos, 'trip/b.jpg'), { taken: '2019:06:02 12:00:00' });
  let library = await scanned();
  const inAlbum = () => found(library, 'album:Best').map(({ path }) => path);
  const id = await library.call('albums.create', { name: 'Best', parentId: null });
  await library.call('albums.add', { id, selection: { query: 'name:b' } });

  const edit = { kind: 'rename', template: '{date:%Y%m%d}' };
  await library.call('edits.apply', { selection: { query: '' }, edit });
  expect(inAlbum()).toEqual([join(photos, 'trip/20190602.jpg')]);

  renameSync(join(photos, 'trip'), join(photos, 'italy'));
  await library.services.scanner.scan();
  expect(inAlbum()).toEqual([join(photos, 'italy/20190602.jpg')]);

  await library.close();
  rmSync(join(libraryFolder, 'catalog.db'));
  renameSync(join(photos, 'italy/20190602.jpg'), join(photos, 'first.jpg'));
  library = await scanned();
  expect(inAlbum()).toEqual([join(photos, 'first.jpg')]);
});
