import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { ItemIndex } from '../../../electron/library/catalog/item-index.ts';
import { summariseItems } from '../../../electron/library/catalog/summary.ts';
import { openLibrary } from '../../../electron/library/library.ts';
import { queryMix } from '../../bench/queries.ts';
import { buildSyntheticCatalog } from '../../bench/synthetic-catalog.ts';
import { makeTemporaryFolder, removeFolder } from '../../support/folders.ts';
import { found } from '../../support/workspace.ts';

const root = makeTemporaryFolder();
let library;
let items;

// Large enough for several blocks of postings, and for the paths that many items take.
beforeAll(async () => {
  await buildSyntheticCatalog(join(root, 'library'), 4500);
  library = await openLibrary(join(root, 'library'));
  items = found(library);
});

afterAll(async () => {
  await library.close();
  removeFolder(root);
});

const sortKeys = {
  date: (item) => item.taken.local,
  name: (item) => item.name.replace(/\d+/, (digits) => digits.padStart(9, '0')).toLowerCase(),
  rating: (item) => item.rating,
  size: (item) => item.files.reduce((sum, file) => sum + file.size, 0),
  added: (item) => item.added,
};
const views = Object.keys(sortKeys).flatMap((by) => [
  { query: '-kind:video', sort: { by, descending: true }, wanted: (item) => item.kind !== 'video' },
  { query: 'rating:>=2', sort: { by, descending: false }, wanted: (item) => item.rating >= 2 },
]);

test.each(views)(
  'pages, ranges and places of $query by $sort.by agree',
  async ({ wanted, ...view }) => {
    const { total, sections } = await library.call('browse.timeline', view);
    const paged = [];
    for (const { key: section, count } of sections) {
      for (let offset = 0; offset < count; offset += 700) {
        const tiles = await library.call('browse.page', { ...view, section, offset, limit: 700 });
        paged.push(...tiles.map((tile) => tile.id));
      }
    }
    const byId = new Map(items.filter(wanted).map((item) => [item.id, item]));
    expect(total).toBe(byId.size);
    expect(paged.toSorted()).toEqual([...byId.keys()].sort());
    const keys = paged.map((id) => sortKeys[view.sort.by](byId.get(id)));
    if (view.sort.descending) keys.reverse();
    expect(keys.findIndex((key, at) => at > 0 && key < keys[at - 1])).toBe(-1);

    const far = total - 7;
    expect(await library.call('browse.range', { ...view, from: far, to: 5 })).toEqual(
      paged.slice(5, far + 1),
    );
    expect(await library.call('browse.locate', { ...view, id: paged[far] })).toBe(far);
    const outsider = items.find((item) => !wanted(item)).id;
    expect(await library.call('browse.locate', { ...view, id: outsider })).toBeNull();
    const ids = [outsider, paged[0]];
    expect(await library.call('browse.among', { query: view.query, ids })).toEqual([paged[0]]);
  },
);

test.each(['', 'has:caption OR has:gps', 'rating:0 kind:photo no:title'])(
  'the summary of "%s" from the indexes is what its items add up to',
  async (query) => {
    const ids = library.services.catalog.ids({ query });
    expect(ids.length).toBeGreaterThan(500);
    const expected = summariseItems(new ItemIndex(library.services.db).load(ids));
    expect(await library.call('items.summary', { selection: { query } })).toEqual(expected);
  },
);

test.each(['has:gps', 'rating:1'])('the positions of %s are those of its items', (query) => {
  const expected = found(library, `${query} has:gps`).map(({ id, gps }) => ({ id, ...gps }));
  const byId = (a, b) => a.id - b.id;
  expect(library.services.catalog.positions({ query }).sort(byId)).toEqual(expected.sort(byId));
});

/** The plan of every statement that `work` runs, with the values that it was run with. */
async function plansOf(work) {
  const { db } = library.services;
  db.exec('UPDATE catalog_state SET revision = revision + 1');
  const statement = Object.getPrototypeOf(db.prepare('SELECT 1'));
  const spies = ['get', 'all'].map((method) => vi.spyOn(statement, method));
  await work();
  const runs = spies.flatMap(({ mock }) =>
    mock.calls.map((values, at) => [mock.contexts[at].source, values]),
  );
  for (const spy of spies) spy.mockRestore();
  return runs
    .filter(([sql]) => /\b(items|postings|item_words)\b/.test(sql))
    .flatMap(([sql, values]) => db.prepare(`EXPLAIN QUERY PLAN ${sql}`).all(...values))
    .map((step) => step.detail)
    .join('\n');
}

async function firstPage(query, by = 'date') {
  const view = { query, sort: { by, descending: true } };
  const { sections } = await library.call('browse.timeline', view);
  await library.call('browse.page', {
    ...view,
    section: sections[0]?.key ?? '2019-01',
    offset: 0,
    limit: 50,
  });
}

test.each(queryMix)('the first page of "%s" scans no table and sorts nothing', async (query) => {
  const plans = await plansOf(() => firstPage(query));
  expect(plans).toContain('SEARCH items USING COVERING INDEX items_by_date (taken>? AND taken<?)');
  expect(plans).toContain('SEARCH postings USING PRIMARY KEY (attribute=?');
  expect(plans).not.toMatch(/SCAN (items|postings)\b|TEMP B-TREE/);
});

test.each([
  ['name:IMG_00*', 'date', 'SEARCH items USING COVERING INDEX items_by_name (folded_name>? AND'],
  ['area:41,12,42,13', 'date', 'SEARCH items USING COVERING INDEX items_by_position'],
  ['beach', 'date', 'SCAN item_words VIRTUAL TABLE INDEX 0:M'],
  ['', 'name', 'SCAN items USING COVERING INDEX items_by_sort_name'],
  ['', 'size', 'SCAN items USING COVERING INDEX items_by_size'],
  ['', 'rating', 'SCAN items USING COVERING INDEX items_by_date'],
])('"%s" by %s is answered from its index', async (query, by, step) => {
  const plans = await plansOf(() => firstPage(query, by));
  expect(plans).toContain(step);
  expect(plans).not.toContain('TEMP B-TREE');
});
