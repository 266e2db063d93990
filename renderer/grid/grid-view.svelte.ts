import { tick, untrack } from 'svelte';
import type { AppState } from '../app/app-state.svelte.ts';
import type { Listing } from '../results/listing.ts';
import { VirtualScroll } from '../ui/virtual-scroll.svelte.ts';
import { gap, GridLayout } from './grid-layout.ts';

/** Pixels drawn above and below the view, so that scrolling shows no blank edge. */
const overscan = 240;

/** The part of the result that the grid shows, and how it scrolls. */
export class GridView {
  readonly #app: AppState;
  readonly scroll: VirtualScroll = new VirtualScroll(() => this.layout.height);
  #before: { layout: GridLayout; listing: Listing | undefined } | undefined;

  readonly layout = $derived.by(() => {
    const sections = this.#app.results.listing?.timeline.sections ?? [];
    return new GridLayout(sections, this.scroll.width, this.#app.layout.tileSize);
  });

  readonly #top = $derived(this.scroll.position);
  readonly #bottom = $derived(this.scroll.position + this.scroll.height);
  /** Tiles are placed from here, so that scrolling moves one element and not each of them. */
  readonly origin = $derived(Math.floor(this.#top / 100_000) * 100_000);
  readonly inView = $derived(this.layout.spanBetween(this.#top, this.#bottom));
  readonly bands = $derived(this.layout.bandsBetween(this.#top, this.#bottom + overscan));
  readonly #start = $derived(this.layout.spanBetween(this.#top - overscan, 0).start);
  readonly #end = $derived(this.layout.spanBetween(0, this.#bottom + overscan).end);
  readonly cells = $derived.by(() =>
    this.#app.foresight.tilesIn({ start: this.#start, end: this.#end }),
  );

  constructor(app: AppState) {
    this.#app = app;
    $effect.pre(() => {
      const { layout } = this;
      const { listing } = app.results;
      untrack(() => this.#holdStill(layout, listing));
    });
    $effect(() => {
      const { inView } = this;
      untrack(() => app.results.watch(inView));
    });
  }

  reveal(index: number): void {
    const { layout, scroll } = this;
    const { top } = layout.placeOf(index);
    const lowest = top + layout.tileHeight + 2 * gap - scroll.height;
    scroll.scrollTo(Math.min(Math.max(scroll.position, lowest), top - layout.headroom));
  }

  /** Keeps the same photo at the same height when photos come and go, or tiles change size. */
  #holdStill(layout: GridLayout, listing: Listing | undefined): void {
    const before = this.#before;
    this.#before = { layout, listing };
    if (!before || !listing) return;
    const position = this.scroll.wanted;
    let target = 0;
    if (position > 0 && listing.continues(before.listing)) {
      const relisted = listing !== before.listing;
      const anchor = this.#anchorIn(before.layout, position, relisted);
      const moved = Math.min(
        Math.max(anchor + (relisted ? listing.drift : 0), 0),
        layout.total - 1,
      );
      target = position + layout.placeOf(moved).top - before.layout.placeOf(anchor).top;
    }
    // Scrolling to where it already is would stop a fling, or a drag of the scroll bar.
    if (target === position && layout.height === before.layout.height) return;
    this.scroll.scrollTo(target);
    void tick().then(() => this.scroll.scrollTo(target));
  }

  #anchorIn(layout: GridLayout, position: number, relisted: boolean): number {
    const { start, end } = layout.spanBetween(position, position + this.scroll.height);
    const focus = relisted ? null : this.#app.cursor.index;
    return focus !== null && focus >= start && focus < end ? focus : start;
  }
}
