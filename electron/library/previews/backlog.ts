import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Item, ItemId } from '../../../shared/item.ts';
import type { Needs } from '../services.ts';
import type { Painter } from './painter.ts';

const stepLength = 100;

export type Backlog = ReturnType<typeof backlog>;

/** Finds the items that have no thumbnail yet, in steps too short to hold up the thread. */
export function backlog({ db, catalog }: Needs<'catalog'>, painter: Painter) {
  async function* among(ids: ItemId[]): AsyncGenerator<Item> {
    for (const item of catalog.select({ ids })) {
      if (painter.lacksThumbnail(item)) yield item;
    }
    await nextTurn();
  }

  /** Those added last come first. `passed` hears how many items have been looked at. */
  async function* all(signal: AbortSignal, passed?: (count: number) => void): AsyncGenerator<Item> {
    const before = db
      .prepare<[number, number], ItemId>(
        'SELECT id FROM items WHERE id < ? ORDER BY id DESC LIMIT ?',
      )
      .pluck();
    let [cursor, count] = [Number.MAX_SAFE_INTEGER, 0];
    while (!signal.aborted) {
      const ids = before.all(cursor, stepLength);
      if (ids.length === 0) return;
      yield* among(ids);
      cursor = Math.min(...ids);
      passed?.((count += ids.length));
    }
  }

  return { among, all };
}
