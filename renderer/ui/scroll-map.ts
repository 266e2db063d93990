/** Browsers cap an element near 33 million device pixels; this stays under it at 400 % too. */
const tallestElement = 8_000_000;

/** Maps content of any height onto a scrolling element of a height that a browser allows. */
export class ScrollMap {
  readonly elementHeight: number;
  /** The furthest that the content can be scrolled. */
  readonly end: number;
  /** Pixels of content for each pixel of scrolling: 1 until the content is too tall. */
  readonly ratio: number;

  constructor(contentHeight: number, viewportHeight: number) {
    this.elementHeight = Math.min(contentHeight, tallestElement);
    this.end = Math.max(0, contentHeight - viewportHeight);
    this.ratio = contentHeight > tallestElement ? this.end / (tallestElement - viewportHeight) : 1;
  }

  clamp(position: number): number {
    return Math.min(Math.max(position, 0), this.end);
  }

  positionAt(scrollTop: number): number {
    return this.clamp(scrollTop * this.ratio);
  }

  scrollTopAt(position: number): number {
    return this.clamp(position) / this.ratio;
  }
}
