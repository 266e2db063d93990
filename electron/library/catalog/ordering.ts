import type { Section, Sort } from '../../../shared/api/browse.ts';
import type { ItemId } from '../../../shared/item.ts';
import { endOf } from '../../../shared/query/ranges.ts';
import type { IdSet } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';
import type { Posting } from './postings.ts';

const columns = { date: 'taken, sort_name, id', name: 'sort_name, id', size: 'size, id' };

/** Up to here, sorting the rows themselves is quicker than a walk along an index. */
const fewItems = 2000;

function concatenate(lists: readonly Uint32Array[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let offset = 0;
  for (const list of lists) {
    all.set(list, offset);
    offset += list.length;
  }
  return all;
}

/** Puts a set of items in order. Call its functions inside `index.read`. */
export function ordering(index: ItemIndex) {
  const orders = index.memo<Uint32Array>(2);
  const monthOrders = index.memo<Uint32Array>(64);
  const monthPostings = index.memo<Posting[]>(1);
  const months = () => monthPostings('', () => index.postings.all('month'));

  function ascending(items: IdSet, by: Sort['by']): Uint32Array {
    if (by === 'added') return items.toArray();
    if (by === 'rating') {
      const byDate = ascending(items, 'date');
      const ratings = index.values('rating');
      return concatenate(ratings.map((stars) => index.having('rating', [stars]).filter(byDate)));
    }
    // Without a LIMIT, SQLite may drop the ORDER BY of a subquery.
    const order = `ORDER BY ${columns[by]} LIMIT -1`;
    if (items.size > fewItems) {
      return items.filter(orders(by, () => index.ids(`SELECT id FROM items ${order}`)));
    }
    const select = `SELECT id FROM items WHERE id IN (SELECT value FROM json_each(?)) ${order}`;
    return index.ids(select, JSON.stringify([...items.toArray()]));
  }

  function sorted(items: IdSet, { by, descending }: Sort): Uint32Array {
    const ids = ascending(items, by);
    return descending ? ids.reverse() : ids;
  }

  function sections(items: IdSet, sort: Sort): Section[] {
    if (sort.by !== 'date') return items.size > 0 ? [{ key: 'all', count: items.size }] : [];
    const counted = months().map(({ value, ids }) => ({ key: value, count: items.countOf(ids) }));
    const held = counted.filter(({ count }) => count > 0);
    return sort.descending ? held.reverse() : held;
  }

  function inSection(items: IdSet, sort: Sort, key: string): Uint32Array {
    if (sort.by !== 'date') return sorted(items, sort);
    const select = `SELECT id FROM items WHERE taken >= ? AND taken < ? ORDER BY ${columns.date} LIMIT -1`;
    const ids = items.filter(monthOrders(key, () => index.ids(select, key, endOf(key))));
    return sort.descending ? ids.reverse() : ids;
  }

  /** From `start` up to `end` in the whole result; only the sections in between are ordered. */
  function slice(items: IdSet, sort: Sort, start: number, end: number): Uint32Array {
    const parts = [];
    let offset = 0;
    for (const { key, count } of sections(items, sort)) {
      if (offset < end && offset + count > start) {
        parts.push(inSection(items, sort, key).subarray(Math.max(start - offset, 0), end - offset));
      }
      offset += count;
    }
    return concatenate(parts);
  }

  function page(items: IdSet, sort: Sort, section: string, start: number, end: number) {
    if (section === 'all') return slice(items, sort, start, end);
    return inSection(items, sort, section).subarray(start, end);
  }

  function locate(items: IdSet, sort: Sort, id: ItemId): number | null {
    const [item] = items.has(id) ? index.load([id]) : [];
    if (!item) return null;
    const own = sort.by === 'date' ? item.shot.taken.local.slice(0, 7) : 'all';
    let offset = 0;
    for (const { key, count } of sections(items, sort)) {
      if (key === own) break;
      offset += count;
    }
    return offset + inSection(items, sort, own).indexOf(id);
  }

  return { sorted, sections, page, slice, locate };
}
