import type { SelectionSummary, Shared, SummarisedField } from '../../../shared/api/browse.ts';
import { mapTextFields, type TextField } from '../../../shared/fields.ts';
import { blankShot, type Shot } from '../../../shared/item.ts';
import type { Attribute } from './attributes.ts';
import type { IdSet } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';
import type { LoadedItem } from './item-rows.ts';
import { ordering } from './ordering.ts';

const idsPerStep = 10_000;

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

/** The index of sizes is a fiftieth of the table, so all of it is read sooner than many rows. */
function bytesOf(index: ItemIndex, items: IdSet): number {
  const select = `SELECT json_group_array(id), json_group_array(size) FROM items INDEXED BY items_by_size`;
  const columns = index.db.prepare<[], string[]>(select).raw().get() ?? [];
  const [ids = [], sizes = []] = columns.map((column) => JSON.parse(column) as number[]);
  return sizes.reduce((sum, size, at) => (items.has(ids[at] ?? 0) ? sum + size : sum), 0);
}

/** For many items, from the indexes. Call it inside `index.read`. */
export function summariseSet(index: ItemIndex, chosen: IdSet): SelectionSummary {
  const items = chosen.and(index.everything());
  const ids = items.toArray();
  const sample = index.load(ids.subarray(0, 1))[0]?.shot;
  const countWith = (trait: string) => index.having('has', [trait]).and(items).size;

  function textDiffers(field: TextField): boolean {
    const filled = countWith(field);
    if (filled < items.size || filled === 0) return filled > 0;
    const selectOther = index.db.prepare(`
      SELECT 1 FROM json_each(?) AS chosen CROSS JOIN items ON items.id = chosen.value
      WHERE shot ->> ? IS NOT ? LIMIT 1`);
    for (let start = 0; start < ids.length; start += idsPerStep) {
      const batch = `[${ids.subarray(start, start + idsPerStep).join()}]`;
      if (selectOther.get(batch, field, sample?.[field])) return true;
    }
    return false;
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

  const order = ordering(index);
  function firstTime(descending: boolean): string | null {
    const [item] = index.load(order.slice(items, { by: 'date', descending }, 0, 1));
    return item?.shot.taken.local ?? null;
  }

  return {
    count: items.size,
    bytes: bytesOf(index, items),
    earliest: firstTime(false),
    latest: firstTime(true),
    positioned: countWith('gps'),
    values: sharedValues(sample, isMixed),
    keywords: tallyOf(index, 'keyword', items),
    people: tallyOf(index, 'person', items),
  };
}
