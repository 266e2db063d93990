import { on } from 'svelte/events';
import { ScrollMap } from './scroll-map.ts';

/**
 * The scroll position of a virtual list. Attach it to the scrolling element, give that a child of
 * `map.elementHeight`, and draw content at `y - shift` inside the child.
 */
export class VirtualScroll {
  height = $state(0);
  width = $state(0);
  readonly #contentHeight: () => number;
  #element: HTMLElement | undefined;
  #position = $state(0);
  #scrollTop = $state(0);

  readonly map = $derived.by(() => new ScrollMap(this.#contentHeight(), this.height));
  /** How far down the content the top of the view is. */
  readonly position = $derived(this.map.clamp(this.#position));
  readonly shift = $derived(this.map.ratio === 1 ? 0 : this.position - this.#scrollTop);

  constructor(contentHeight: () => number) {
    this.#contentHeight = contentHeight;
  }

  /** The position before it is held to the content's height, which may just have changed. */
  get wanted(): number {
    return this.#position;
  }

  scrollTo(position: number): void {
    if (!this.#element) return;
    this.#position = this.map.clamp(position);
    this.#element.scrollTop = this.map.scrollTopAt(position);
    this.#scrollTop = this.#element.scrollTop;
  }

  readonly attach = (element: HTMLElement): (() => void) => {
    this.#element = element;
    const observer = new ResizeObserver(() => {
      this.height = element.clientHeight;
      this.width = element.clientWidth;
    });
    observer.observe(element);
    const listeners = [
      on(element, 'scroll', () => this.#follow(element.scrollTop)),
      on(element, 'wheel', (event) => this.#wheel(event), { passive: false }),
    ];
    return () => {
      observer.disconnect();
      for (const remove of listeners) remove();
    };
  };

  #follow(scrollTop: number): void {
    // The echo of scrollTo would round the position off to a whole pixel of the scroll bar.
    if (scrollTop === this.#scrollTop) return;
    this.#scrollTop = scrollTop;
    this.#position = this.map.positionAt(scrollTop);
  }

  /** Once the content is squeezed, a notch of the wheel would leap over whole rows. */
  #wheel(event: WheelEvent): void {
    if (this.map.ratio === 1 || event.ctrlKey) return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32;
    this.scrollTo(this.position + event.deltaY * unit);
  }
}
