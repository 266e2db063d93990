import { SvelteMap } from 'svelte/reactivity';
import type { Sort, Tile, Timeline } from '../../shared/api/browse.ts';
import type { ItemId } from '../../shared/item.ts';
import { call } from '../api/client.ts';

export interface Order {
  query: string;
  sort: Sort;
}

/** Places in the result, from `start` up to but not including `end`. */
export interface Span {
  start: number;
  end: number;
}

const pageSize = 100;
const pagesKept = 24;

/** The result as it was at one moment: its sections, and those of its tiles that were needed. */
export class Listing {
  readonly order: Order;
  readonly timeline: Timeline;
  readonly serial: number;
  /** How many places the photos in view have moved since the listing before. */
  drift = 0;
  readonly #pages = new SvelteMap<number, Tile[]>();
  /** The least recently wanted first. */
  readonly #requests = new Map<number, Promise<void>>();

  constructor(order: Order, timeline: Timeline, serial: number) {
    this.order = order;
    this.timeline = timeline;
    this.serial = serial;
  }

  /** Whether the other lists the same query in the same order. */
  continues(other: Listing | undefined): other is Listing {
    return JSON.stringify(this.order) === JSON.stringify(other?.order);
  }

  tileAt(index: number): Tile | undefined {
    return this.#pages.get(Math.floor(index / pageSize))?.[index % pageSize];
  }

  loadedTiles(): Tile[] {
    return [...this.#pages.values()].flat();
  }

  /** Null if the item is not among the loaded tiles. */
  indexOf(id: ItemId): number | null {
    for (const [page, tiles] of this.#pages) {
      const place = tiles.findIndex((tile) => tile.id === id);
      if (place >= 0) return page * pageSize + place;
    }
    return null;
  }

  /** Null if the item is not in the result. */
  locate(id: ItemId | null | undefined): Promise<number | null> {
    return id ? call('browse.locate', { ...this.order, id }) : Promise.resolve(null);
  }

  async load({ start, end }: Span): Promise<void> {
    const last = Math.min(end, this.timeline.total) - 1;
    const requests = [];
    for (let page = Math.floor(Math.max(start, 0) / pageSize); page * pageSize <= last; page++) {
      requests.push(this.#request(page));
    }
    await Promise.all(requests);
  }

  /** Bounds the memory that a long scroll takes. */
  forgetDistant(keptIndex: number | null): void {
    for (const page of [...this.#requests.keys()].slice(0, -pagesKept)) {
      if (keptIndex !== null && Math.abs(page - Math.floor(keptIndex / pageSize)) <= 1) continue;
      this.#requests.delete(page);
      this.#pages.delete(page);
    }
  }

  #request(page: number): Promise<void> {
    const request = this.#requests.get(page) ?? this.#fetch(page);
    this.#requests.delete(page);
    this.#requests.set(page, request);
    return request;
  }

  async #fetch(page: number): Promise<void> {
    const place = { section: 'all', offset: page * pageSize, limit: pageSize };
    try {
      this.#pages.set(page, await call('browse.page', { ...this.order, ...place }));
    } catch (error) {
      this.#requests.delete(page);
      throw error;
    }
  }
}
