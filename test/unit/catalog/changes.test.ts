import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { saveItems } from '../../support/catalog-items.ts';
import { found, workspace } from '../../support/workspace.ts';

async function opened() {
  const space = workspace();
  const library = await space.open();
  const heard = [];
  library.services.events.subscribe((event) => heard.push(event));
  const save = (...items) => saveItems(library, space.photos, items);
  return { ...space, ...library.services, library, heard, save };
}

test('after any saves and removals, the indexes find what the items say', async () => {
  const { catalog, library, save } = await opened();
  const words = ['ant', 'bee', 'cat'];
  const change = fc.record({
    slot: fc.nat(5),
    keywords: fc.subarray(words),
    removes: fc.boolean(),
  });
  const slots = new Map();
  const property = fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
    const drafts = changes.map(({ slot, keywords }) => ({
      id: slots.get(slot),
      name: 'x.jpg',
      keywords,
    }));
    save(...drafts).forEach((id, at) => slots.set(changes[at].slot, id));
    catalog.remove(changes.filter((one) => one.removes).map(({ slot }) => slots.get(slot)));
    const items = found(library);
    for (const word of words) {
      const expected = items.filter(({ keywords }) => keywords.includes(word));
      expect(found(library, word)).toEqual(expected);
      expect(found(library, `keyword:${word}`)).toEqual(expected);
      expect(catalog.keywords().find(({ value }) => value === word)?.count ?? 0).toBe(
        expected.length,
      );
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 60 });
});

test('an id is never given out again', async () => {
  const { catalog, save } = await opened();
  const [first] = save({ name: 'a.jpg' });
  catalog.remove([first]);
  expect(save({ name: 'a.jpg', id: first })[0]).toBeGreaterThan(first);
  expect(catalog.get(first)).toBeNull();
});

test('what was seen inside a transaction that rolled back is forgotten', async () => {
  const { catalog, db, save } = await opened();
  const abandoned = db.transaction(() => {
    save({ name: 'ghost.jpg' });
    expect(catalog.count('ghost')).toBe(1);
    throw new Error('abandoned');
  });
  expect(abandoned).toThrow('abandoned');
  save({ name: 'real.jpg' });
  expect(catalog.count('ghost')).toBe(0);
});

test('moving a directory moves its items, for queries too', async () => {
  const { catalog, db, photos, save } = await opened();
  const [id] = save({ name: 'a.jpg', directory: 'old' });
  expect(catalog.count('folder:new')).toBe(0);
  db.prepare('UPDATE directories SET path = ?').run(join(photos, 'new'));
  expect(catalog.get(id).path).toBe(join(photos, 'new/a.jpg'));
  expect(catalog.count('folder:new')).toBe(1);
});

test('a selection keeps its items while they are edited out of the query', async () => {
  const { catalog, save } = await opened();
  save({ name: '10.jpg' }, { name: '9.jpg' });
  const selected = catalog.select({ query: 'rating:0' });
  for (const { id, name } of selected) save({ id, name, rating: 3 });
  expect([...selected].map(({ name, rating }) => [name, rating])).toEqual([
    ['9.jpg', 3],
    ['10.jpg', 3],
  ]);
});

test('a large selection tells a text that all share from one that a single item lacks', async () => {
  const { library, save } = await opened();
  const alike = { name: 'a.jpg', creator: 'Me', copyright: '© Me', title: 'One' };
  save(...Array(600).fill(alike), { ...alike, copyright: '© You', title: null });
  const { values } = await library.call('items.summary', { selection: { query: '' } });
  expect(values).toMatchObject({
    creator: { mixed: false, value: 'Me' },
    copyright: { mixed: true },
    title: { mixed: true },
    caption: { mixed: false, value: null },
  });
});

test('paired keywords come commonest first, without those asked about', async () => {
  const { catalog, save } = await opened();
  const lists = [['sea', 'boat', 'gull'], ['sea', 'gull'], ['hill']];
  save(...lists.map((keywords) => ({ name: 'a.jpg', keywords })));
  expect(catalog.pairedKeywords(['sea'], 5)).toEqual([
    { value: 'gull', count: 2 },
    { value: 'boat', count: 1 },
  ]);
});

test('a run of saves is announced once', async () => {
  const { heard, save } = await opened();
  const ids = [...save({ name: 'a.jpg' }), ...save({ name: 'b.jpg' })];
  await vi.waitFor(() => expect(heard).toEqual([{ name: 'items', data: { ids } }]));
});

test('what another connection commits is announced and found', async () => {
  const { catalog, heard, open, photos } = await opened();
  catalog.start();
  expect(catalog.count('')).toBe(0);
  const other = await open();
  saveItems(other, photos, [{ name: 'a.jpg' }]);
  await other.call('albums.create', { name: 'Best', parentId: null });
  const names = () => heard.map(({ name }) => name);
  await vi.waitFor(
    () => expect(names()).toEqual(expect.arrayContaining(['items', 'collections'])),
    5000,
  );
  expect(catalog.count('')).toBe(1);
});

test('find prints paths oldest first, JSON as documented, and a mistake with its place', async () => {
  const { lightkeep, photos, save } = await opened();
  save(
    {
      name: ['a.jpg', 'a.nef'],
      taken: '2019-11-20T14:03:07',
      keywords: ['x'],
      gps: { lat: 41.9, lon: 12.5 },
    },
    { name: 'new\nline.jpg', taken: '1962-01-02T00:00:00' },
  );
  const [all, json, none, wrong] = await Promise.all([
    lightkeep('find', ''),
    lightkeep('find', '-no:gps', '--json'),
    lightkeep('find', 'nothing', '--json'),
    lightkeep('find', 'ab rating:9'),
  ]);
  expect(all.stdout).toBe(`${join(photos, 'new')}\\nline.jpg\n${join(photos, 'a.jpg')}\n`);
  expect(JSON.parse(json.stdout)).toMatchObject([
    {
      path: join(photos, 'a.jpg'),
      files: [join(photos, 'a.jpg'), join(photos, 'a.nef')],
      ...{ kind: 'photo', status: 'ok', width: null, height: null, camera: null },
      taken: { local: '2019-11-20T14:03:07', offset: null, source: 'exif' },
      ...{ gps: { lat: 41.9, lon: 12.5 }, keywords: ['x'], title: null, caption: null, rating: 0 },
    },
  ]);
  expect(none).toMatchObject({ code: 0, stdout: '[]\n' });
  expect(wrong).toMatchObject({ code: 2, stdout: '' });
  expect(wrong.stderr).toContain('character 11');
});
