import { setTimeout as sleep } from 'node:timers/promises';
import type { Item, ItemId } from '../../../shared/item.ts';
import type { Needs } from '../services.ts';
import type { Painter } from './painter.ts';
import type { PreviewCache } from './preview-cache.ts';
import { cacheKey } from './renditions.ts';

const stepLength = 200;

type Row = Pick<Item, 'id' | 'previewKey' | 'orientation'> & { revision: number; online: number };

// A row comparison would not use the index within one revision, which can hold many items.
const following = `
  SELECT id, revision, preview_key AS previewKey, shot ->> 'orientation' AS orientation,
    (SELECT online FROM directories WHERE directories.id = directory_id) AS online
  FROM items
  WHERE id IN (
    SELECT id FROM (
      SELECT id FROM items WHERE revision = @revision AND id > @id ORDER BY id LIMIT ${stepLength})
    UNION ALL SELECT id FROM (
      SELECT id FROM items WHERE revision > @revision ORDER BY revision, id LIMIT ${stepLength}))
  ORDER BY revision, id LIMIT ${stepLength}`;

/**
 * Finds the items that have no thumbnail, in steps too short to hold up the thread. It goes through
 * them in the order in which they last changed, so a later walk sees only what is new.
 */
export class Backlog {
  /** How many items have been looked at. */
  passed = 0;
  #cursor: { revision: number; id: ItemId } = { revision: -1, id: 0 };
  readonly #services: Needs<'catalog'>;
  readonly #cache: PreviewCache;
  readonly #painter: Painter;

  constructor(services: Needs<'catalog'>, cache: PreviewCache, painter: Painter) {
    this.#services = services;
    this.#cache = cache;
    this.#painter = painter;
  }

  rewind(): void {
    this.#cursor = { revision: -1, id: 0 };
  }

  /** Ends early where the cache has no more room: going on would only push out other thumbnails. */
  async *walk(signal: AbortSignal, restMs = 0): AsyncGenerator<Item> {
    const { db, catalog } = this.#services;
    const select = db.prepare<[{ revision: number; id: ItemId }], Row>(following);
    const goesOn = () => !signal.aborted && this.#cache.hasRoom();
    while (goesOn()) {
      const from = this.#cursor;
      const rows = select.all(from);
      const last = rows.at(-1);
      if (!last) return;
      for (const row of rows) {
        if (!row.online || this.#cache.has('thumbnail', cacheKey(row))) continue;
        if (!goesOn()) return;
        const item = catalog.get(row.id);
        if (item && !this.#painter.known(item, 'thumbnail')) yield item;
      }
      this.passed += rows.length;
      if (this.#cursor === from) this.#cursor = { revision: last.revision, id: last.id };
      await sleep(restMs);
    }
  }
}
