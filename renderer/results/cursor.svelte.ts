import { untrack } from 'svelte';
import type { ItemId } from '../../shared/item.ts';
import { call } from '../api/client.ts';
import type { Listing } from './listing.ts';
import { around, type Results } from './results.svelte.ts';
import type { SelectionState } from './selection.svelte.ts';

/**
 * What a move does to the selection: `only` selects the one photo, `range` all from the anchor,
 * `add-range` those as well, and `focus` leaves it alone.
 */
export type Reach = 'only' | 'range' | 'add-range' | 'toggle' | 'focus';

/** The focus as a place in the result. It also keeps the selection within the result. */
export class Cursor {
  readonly #results: Results;
  readonly #selection: SelectionState;
  readonly #fail: (error: unknown) => void;
  #anchor: ItemId | null = null;
  #waiting: Promise<void> | null = null;

  /** Where the focus last was, for the moment in which its new place is being looked up. */
  lastIndex = 0;
  readonly index = $derived.by(() => {
    const { focus } = this.#selection;
    return focus === null ? null : (this.#results.listing?.indexOf(focus) ?? null);
  });

  constructor(results: Results, selection: SelectionState, fail: (error: unknown) => void) {
    this.#results = results;
    this.#selection = selection;
    this.#fail = fail;

    $effect(() => {
      const { listing, loading } = results;
      const { index } = this;
      const { focus } = selection;
      if (index !== null) this.lastIndex = index;
      if (!listing || loading || focus === null) return;
      untrack(() =>
        index === null ? this.#find(listing, focus) : listing.load(around(index)),
      ).catch(fail);
    });
    $effect(() => {
      const { listing, loading } = results;
      if (listing && !loading) untrack(() => this.#prune(listing)).catch(fail);
    });
  }

  /** A move may have to wait for its tiles; a key pressed after it must not overtake it. */
  inTurn(step: () => Promise<void> | void): void {
    const work = this.#waiting ? this.#waiting.then(step) : step();
    if (!work) return;
    const waiting = work.catch(this.#fail).then(() => {
      if (this.#waiting === waiting) this.#waiting = null;
    });
    this.#waiting = waiting;
  }

  /** `destination` gets the present place, which is null while nothing has the focus. */
  move(destination: (index: number | null) => number, reach: Reach = 'only'): void {
    this.inTurn(() => {
      const { listing, total } = this.#results;
      if (!listing || total === 0) return;
      const index = Math.min(Math.max(destination(this.index), 0), total - 1);
      if (listing.tileAt(index)) return this.#arrive(listing, index, reach);
      return listing.load(around(index)).then(() => this.#arrive(listing, index, reach));
    });
  }

  #arrive(listing: Listing, index: number, reach: Reach): Promise<void> | void {
    const id = listing.tileAt(index)?.id;
    if (id === undefined) return;
    if (reach === 'range' || reach === 'add-range') return this.#extend(listing, index, id, reach);
    if (reach === 'only') this.#selection.set([id]);
    else if (reach === 'toggle') this.#selection.toggle(id);
    else this.#selection.focus = id;
    this.#anchor = null;
  }

  async #extend(listing: Listing, to: number, id: ItemId, reach: Reach): Promise<void> {
    const selection = this.#selection;
    if (this.#anchor === null || !selection.has(this.#anchor)) this.#anchor = selection.focus ?? id;
    const from = listing.indexOf(this.#anchor) ?? (await listing.locate(this.#anchor)) ?? to;
    const ids = await call('browse.range', { ...listing.order, from, to });
    if (reach === 'range') selection.set(ids);
    else selection.add(ids);
    selection.focus = id;
  }

  /** A focus that has left the result passes to the photo that took its place. */
  async #find(listing: Listing, focus: ItemId): Promise<void> {
    const found = await listing.locate(focus);
    const index = found ?? Math.min(this.lastIndex, listing.timeline.total - 1);
    await listing.load(around(index));
    if (found === null && this.#selection.focus === focus) {
      this.#selection.focus = listing.tileAt(index)?.id ?? null;
    }
  }

  /** Otherwise the next key would edit photos that are no longer on show. */
  async #prune({ order, timeline }: Listing): Promise<void> {
    const { value } = this.#selection;
    const ids = 'ids' in value ? value.ids : (value.except ?? []);
    if ('query' in value && timeline.total === 0) this.#selection.clear();
    if (ids.length === 0) return;
    const kept = await call('browse.among', { query: order.query, ids });
    if (kept.length < ids.length && order.query === this.#results.query) {
      this.#selection.forget(ids, kept);
    }
  }
}
