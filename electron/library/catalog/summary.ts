import type { SelectionSummary, Shared, SummarisedField } from '../../../shared/api/browse.ts';
import { mapTextFields, type TextField } from '../../../shared/fields.ts';
import { blankShot, type Shot } from '../../../shared/item.ts';
import type { Attribute } from './attributes.ts';
import type { IdSet } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';
import type { LoadedItem } from './item-rows.ts';

type Tally = SelectionSummary['keywords'];

function commonestFirst(tally: Tally): Tally {
  const held = tally.filter(({ count }) => count > 0);
  return held.sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}

/** Each value of an attribute that `items` have, and how many of them have it. */
export function tallyOf(index: ItemIndex, attribute: Attribute, items: IdSet): Tally {
  const postings = index.postings.all(attribute);
  return commonestFirst(postings.map(({ value, ids }) => ({ value, count: items.countOf(ids) })));
}

function sharedValues(
  sample: Shot | undefined,
  isMixed: (field: SummarisedField) => boolean,
): SelectionSummary['values'] {
  const shot =
    sample ?? blankShot({ local: '', offset: null, source: 'mtime', offsetSource: null });
  const shared = <Field extends SummarisedField>(field: Field): Shared<Shot[Field]> =>
    isMixed(field) ? { mixed: true } : { mixed: false, value: shot[field] };
  return {
    ...mapTextFields(shared),
    rating: shared('rating'),
    label: shared('label'),
    flag: shared('flag'),
    camera: shared('camera'),
    lens: shared('lens'),
  };
}

/** For a few items: the cost follows their number, not the catalogue's size. */
export function summariseItems(items: readonly LoadedItem[]): SelectionSummary {
  const shots = items.map((item) => item.shot);
  const times = shots.map((shot) => shot.taken.local).sort();
  function tally(field: 'keywords' | 'people'): Tally {
    const values = shots.flatMap((shot) => [...new Set(shot[field])]);
    const counts = new Map<string, number>();
    for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
    return commonestFirst([...counts].map(([value, count]) => ({ value, count })));
  }
  return {
    count: items.length,
    bytes: items.flatMap((item) => item.files).reduce((sum, file) => sum + file.size, 0),
    earliest: times[0] ?? null,
    latest: times.at(-1) ?? null,
    positioned: shots.filter((shot) => shot.gps).length,
    values: sharedValues(shots[0], (field) =>
      shots.some((one) => one[field] !== shots[0]?.[field]),
    ),
    keywords: tally('keywords'),
    people: tally('people'),
  };
}

/** For many items, from the indexes. Call it inside `index.read`. */
export function summariseSet(index: ItemIndex, chosen: IdSet): SelectionSummary {
  const items = chosen.and(index.everything());
  const ids = items.toArray();
  const sample = index.load(ids.subarray(0, 1))[0]?.shot;
  const countWith = (trait: string) => index.having('has', [trait]).and(items).size;
  const scalar = <T>(sql: string, ...parameters: unknown[]) =>
    index.db
      .prepare<unknown[], T>(sql)
      .pluck()
      .get(...parameters);

  function batchesOf(size: number): string[] {
    const count = Math.ceil(ids.length / size);
    const batch = (at: number) => `[${ids.subarray(at * size, (at + 1) * size).join()}]`;
    return Array.from({ length: count }, (_none, at) => batch(at));
  }
  const batches = batchesOf(10_000);
  const rows = 'json_each(?) AS chosen CROSS JOIN items ON items.id = chosen.value';

  function textDiffers(field: TextField): boolean {
    const filled = countWith(field);
    if (filled < items.size || filled === 0) return filled > 0;
    const select = `SELECT 1 FROM ${rows} WHERE shot ->> ? IS NOT ? LIMIT 1`;
    return batches.some((batch) => scalar(select, batch, field, sample?.[field]));
  }

  function isMixed(field: SummarisedField): boolean {
    switch (field) {
      case 'rating':
      case 'label':
      case 'flag':
      case 'camera':
      case 'lens':
        return tallyOf(index, field, items).some(({ count }) => count < items.size);
      default:
        return textDiffers(field);
    }
  }

  const totals = index.db.prepare<[string], { bytes: number; first: string; last: string }>(
    `SELECT sum(size) AS bytes, min(taken) AS first, max(taken) AS last FROM ${rows}`,
  );
  const parts = batches.flatMap((batch) => totals.all(batch));
  const times = parts.flatMap(({ first, last }) => [first, last]).sort();
  return {
    count: items.size,
    bytes: parts.reduce((sum, { bytes }) => sum + bytes, 0),
    earliest: times[0] ?? null,
    latest: times.at(-1) ?? null,
    positioned: countWith('gps'),
    values: sharedValues(sample, isMixed),
    keywords: tallyOf(index, 'keyword', items),
    people: tallyOf(index, 'person', items),
  };
}
