import type { FailureData } from '../../shared/failure.ts';
import type { ItemId } from '../../shared/item.ts';
import { call } from '../api/client.ts';
import { Remote } from '../ui/remote.svelte.ts';
import { Listing, type Order, type Span } from './listing.ts';

interface Sources {
  order: () => Order;
  focus: () => ItemId | null;
  fail: (error: unknown) => void;
}

/** Tiles loaded on either side of what is shown. */
const margin = 60;

export function around(start: number, end = start + 1): Span {
  return { start: start - margin, end: end + margin };
}

/**
 * The items that the query finds. When they change, the next listing is loaded in full around the
 * view and the focus before it takes the place of the last, so that nothing flickers.
 */
export class Results {
  readonly #sources: Sources;
  readonly #listing: Remote<Listing>;
  #inView: Span = { start: 0, end: 0 };
  #filling = false;
  #serial = 0;

  /** The query whose items are on show: the last one that could be answered. */
  readonly query = $derived.by(() => this.listing?.order.query ?? '');
  readonly total = $derived.by(() => this.listing?.timeline.total ?? 0);

  constructor(sources: Sources) {
    this.#sources = sources;
    this.#listing = new Remote(() => this.#list(sources.order()), ['items', 'folders']);
  }

  get listing(): Listing | undefined {
    return this.#listing.value;
  }

  /** Why the query could not be answered, with the position of a mistake in it. */
  get failure(): FailureData | null {
    return this.#listing.failure;
  }

  /** Whether the listing is still that of an earlier query or order. */
  get loading(): boolean {
    return this.#listing.loading;
  }

  /** Returns the serial from which listings hold all that has happened until now. */
  reload(): number {
    const serial = this.#serial + 1;
    this.#listing.reload();
    return serial;
  }

  get inView(): Span {
    return this.#inView;
  }

  /** The grid says what it shows. */
  watch(span: Span): void {
    this.#inView = span;
    if (!this.#filling) this.#fill().catch(this.#sources.fail);
  }

  /** One load at a time, so that dragging through the years skips what it passes. */
  async #fill(): Promise<void> {
    this.#filling = true;
    try {
      for (let span; span !== this.#inView;) {
        span = this.#inView;
        await this.listing?.load(around(span.start, span.end));
      }
      const focus = this.#sources.focus();
      this.listing?.forgetDistant(focus && this.listing.indexOf(focus));
    } finally {
      this.#filling = false;
    }
  }

  async #list(order: Order): Promise<Listing> {
    const serial = ++this.#serial;
    const listing = new Listing(order, await call('browse.timeline', order), serial);
    const { start, end } = this.#inView;
    const continues = listing.continues(this.listing);
    const [drift, focus] = await Promise.all([
      continues && start > 0 ? this.#driftIn(listing, [start, end - 1]) : 0,
      listing.locate(this.#sources.focus()),
    ]);
    listing.drift = drift;
    const top = continues ? Math.min(start + drift, listing.timeline.total - (end - start)) : 0;
    await Promise.all([
      listing.load(around(top, top + end - start)),
      focus !== null && listing.load(around(focus)),
    ]);
    return listing;
  }

  /** The smaller move counts: one photo that gets another date must not take the view along. */
  async #driftIn(listing: Listing, anchors: number[]): Promise<number> {
    const moves = await Promise.all(
      anchors.map(async (index) => {
        const place = await listing.locate(this.listing?.tileAt(index)?.id);
        return place === null ? [] : [place - index];
      }),
    );
    return moves.flat().sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? 0;
  }
}
