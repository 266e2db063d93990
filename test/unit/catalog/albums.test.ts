import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveItems } from '../../support/catalog-items.ts';
import { found, workspace } from '../../support/workspace.ts';

const a = { name: 'a.jpg', directory: 'trip', taken: '2019-01-01T10:00:00', size: 100 };
const b = { name: 'b.jpg', directory: 'trip', taken: '2019-01-02T10:00:00', size: 200 };
const c = { name: 'c.jpg', directory: 'trip', taken: '2019-01-03T10:00:00', size: 300 };

/** Three items, of which `a` is in the album Best. */
async function withAlbum() {
  const space = workspace();
  const library = await space.open();
  const save = (...items) => saveItems(library, space.photos, items);
  const ids = save(a, b, c);
  const best = await library.call('albums.create', { name: 'Best', parentId: null });
  await library.call('albums.add', { id: best, selection: { ids: [ids[0]] } });
  async function rebuilt(...scans) {
    await library.close();
    rmSync(join(space.libraryFolder, 'catalog.db'));
    const reopened = await space.open();
    for (const items of scans) {
      saveItems(reopened, space.photos, items);
      await reopened.call('albums.list', {});
    }
    return reopened;
  }
  const inBest = (opened = library) =>
    found(opened, 'album:best').map(({ path }) =>
      path.slice(space.photos.length + 1).replaceAll('\\', '/'),
    );
  return { ...space, library, save, ids, best, rebuilt, inBest };
}

test('an album counts and finds what the albums inside it hold, each photo once', async () => {
  const { library, best, ids, inBest } = await withAlbum();
  const inner = await library.call('albums.create', { name: 'Rome', parentId: best });
  const selection = { query: '', except: [ids[2]] };
  expect(await library.call('albums.add', { id: inner, selection })).toBe(2);
  expect(await library.call('albums.add', { id: inner, selection })).toBe(0);
  expect(await library.call('albums.list', {})).toMatchObject([
    { name: 'Best', count: 2, children: [{ term: 'album:="Best|Rome"', count: 2 }] },
  ]);
  expect(await library.call('albums.holding', { selection: { ids: [ids[2]] } })).toEqual([]);
  expect(await library.call('albums.remove', { id: best, selection: { query: 'name:a' } })).toBe(1);
  expect(inBest()).toEqual(['trip/b.jpg']);
  await library.call('albums.delete', { id: best });
  expect(await library.call('albums.list', {})).toEqual([]);
  expect(found(library)).toHaveLength(3);
});

test('a selection larger than one commit is added whole', async () => {
  const { library, save, best } = await withAlbum();
  save(...Array.from({ length: 2500 }, (_none, at) => ({ name: `${at}.jpg` })));
  expect(await library.call('albums.add', { id: best, selection: { query: '' } })).toBe(2502);
  expect(library.services.catalog.count('album:Best')).toBe(2503);
});

test('a name that is empty, taken or holds a bar, and a move into itself, are refused', async () => {
  const { library, best } = await withAlbum();
  const create = (name) => library.call('albums.create', { name, parentId: null });
  await expect(create(' ')).rejects.toThrow('Give it a name');
  await expect(create('BÉST')).rejects.toThrow('already an album named "Best"');
  await expect(create('a|b')).rejects.toThrow('cannot hold "|"');
  const inner = await library.call('albums.create', { name: 'Best', parentId: best });
  const move = (id, parentId) => library.call('albums.move', { id, parentId });
  await expect(move(best, inner)).rejects.toThrow('inside itself');
  await expect(move(inner, null)).rejects.toThrow('already an album');
});

test('a rebuilt catalogue with other ids has the same albums', async () => {
  const { rebuilt, inBest } = await withAlbum();
  expect(inBest(await rebuilt([c, b], [a]))).toEqual(['trip/a.jpg']);
});

test('a photo that was renamed, re-dated and rewritten is still known after a rebuild', async () => {
  const { save, ids, rebuilt, inBest } = await withAlbum();
  const edited = { name: 'z.jpg', taken: '2001-05-05T05:05:05', size: 150 };
  save({ ...edited, id: ids[0] });
  expect(inBest(await rebuilt([b, edited]))).toEqual(['z.jpg']);
});

test('a photo whose directory moved is known at its new path after a rebuild', async () => {
  const { library, photos, rebuilt, inBest } = await withAlbum();
  library.services.db.prepare('UPDATE directories SET path = ?').run(join(photos, 'moved'));
  library.services.catalog.directoriesChanged();
  const redated = { ...a, directory: 'moved', taken: '2005-01-01T10:00:00' };
  expect(inBest(await rebuilt([b, redated]))).toEqual(['moved/a.jpg']);
});

test('photos that swapped names while there was no catalogue keep their own albums', async () => {
  const { rebuilt, inBest } = await withAlbum();
  const swapped = await rebuilt([
    { ...b, name: 'a.jpg' },
    { ...a, name: 'b.jpg' },
  ]);
  expect(inBest(swapped)).toEqual(['trip/b.jpg']);
});

test('a copy stands in for a photo only until the photo itself is scanned', async () => {
  const { photos, rebuilt, inBest } = await withAlbum();
  const library = await rebuilt([{ ...a, directory: 'backup' }]);
  expect(inBest(library)).toEqual(['backup/a.jpg']);
  saveItems(library, photos, [a]);
  expect(inBest(library)).toEqual(['trip/a.jpg']);
});

test('a photo that leaves the catalogue and returns is back in its album; a namesake is not', async () => {
  const { library, save, ids, inBest } = await withAlbum();
  library.services.catalog.remove([ids[0]]);
  const namesake = save({ ...a, taken: '2024-01-01T00:00:00', size: 7 });
  expect(inBest()).toEqual([]);
  library.services.catalog.remove(namesake);
  save(a);
  expect(inBest()).toEqual(['trip/a.jpg']);
});

test('an offline photo stays in its album', async () => {
  const { library } = await withAlbum();
  library.services.db.exec('UPDATE directories SET online = 0');
  expect(found(library, 'album:Best')).toMatchObject([{ name: 'a.jpg', status: 'offline' }]);
});

test('the copy that is kept takes over the albums of those that go', async () => {
  const { library, ids, inBest } = await withAlbum();
  library.services.catalog.remove([ids[0]]);
  library.services.catalog.albums.handOver([ids[0]], ids[1]);
  expect(inBest()).toEqual(['trip/b.jpg']);
});

test('a saved search stays current, and follows an album that is renamed', async () => {
  const { library, save, best, ids } = await withAlbum();
  await library.call('searches.save', { name: 'Rest', query: '-album:best rating:0' });
  expect(await library.call('searches.list', {})).toMatchObject([{ count: 2 }]);
  save({ ...b, id: ids[1], rating: 3 });
  await library.call('albums.rename', { id: best, name: 'Very best' });
  await library.call('searches.rename', { name: 'Rest', to: 'rest' });
  expect(await library.call('searches.list', {})).toEqual([
    { name: 'rest', query: '-album:"Very best" rating:0', count: 1 },
  ]);
});

test('a saved search is replaced only on request, and never holds a mistake', async () => {
  const { library } = await withAlbum();
  const save = (query, replace) => library.call('searches.save', { name: 'S', query, replace });
  await save('a');
  await expect(save('b')).rejects.toThrow('already a saved search');
  await expect(save('rating:9', true)).rejects.toMatchObject({ position: 7 });
  await save('b', true);
  expect(await library.call('searches.list', {})).toMatchObject([{ query: 'b' }]);
});
