import type { Section } from '../../shared/api/browse.ts';

export const gap = 6;
const padding = 12;
export const headingHeight = 38;
export const captionHeight = 24;

interface Heading extends Section {
  column: number;
  columns: number;
}

/** Rows under one line of headings: one section, or several small ones that share a row. */
export interface Band {
  top: number;
  height: number;
  /** The place of its first item in the whole result. */
  start: number;
  count: number;
  headings: Heading[];
}

/** The last of `bands` that passes a test which, once it fails, fails for all later ones. */
function lastWhere(bands: Band[], passes: (band: Band) => boolean): number {
  let [low, high] = [0, bands.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const band = bands[middle];
    if (band && passes(band)) low = middle;
    else high = middle - 1;
  }
  return low;
}

const noBand: Band = { top: 0, height: 0, start: 0, count: 0, headings: [] };

/** Where every tile lies, from the sections' counts alone. */
export class GridLayout {
  readonly columns: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly bands: Band[] = [];
  readonly total: number;
  readonly height: number;
  /** The room above a band's first row. */
  readonly headroom: number;
  readonly #rowHeight: number;

  constructor(sections: Section[], width: number, leastTileWidth: number) {
    const room = Math.max(width - 2 * padding, leastTileWidth) + gap;
    this.columns = Math.floor(room / (leastTileWidth + gap));
    this.tileWidth = Math.floor(room / this.columns) - gap;
    this.tileHeight = Math.round(this.tileWidth * 0.8) + captionHeight;
    this.#rowHeight = this.tileHeight + gap;
    this.headroom = sections[0]?.key === 'all' ? padding : headingHeight;
    for (const section of sections) this.#append(section);
    const last = this.bands.at(-1) ?? noBand;
    this.total = last.start + last.count;
    this.height = last.top + last.height + padding;
  }

  leftOf(column: number): number {
    return padding + column * (this.tileWidth + gap);
  }

  placeOf(index: number): { left: number; top: number; column: number } {
    const band = this.bands[lastWhere(this.bands, ({ start }) => start <= index)] ?? noBand;
    const column = (index - band.start) % this.columns;
    const row = Math.floor((index - band.start) / this.columns);
    const top = band.top + this.headroom + row * this.#rowHeight;
    return { left: this.leftOf(column), top, column };
  }

  bandsBetween(top: number, bottom: number): Band[] {
    return this.bands.slice(this.#bandAt(top), this.#bandAt(bottom) + 1);
  }

  /** The item in a column of the row at `y`, or the last of a row that is shorter. */
  indexAt(y: number, column: number): number {
    const band = this.bands[this.#bandAt(y)] ?? noBand;
    const lastRow = Math.ceil(band.count / this.columns) - 1;
    const row = Math.floor((y - band.top - this.headroom) / this.#rowHeight);
    const place = Math.max(0, Math.min(row, lastRow)) * this.columns + column;
    return band.start + Math.min(place, band.count - 1);
  }

  /** The items of the rows that touch a stretch of the grid. */
  spanBetween(top: number, bottom: number): { start: number; end: number } {
    if (this.total === 0) return { start: 0, end: 0 };
    return { start: this.indexAt(top, 0), end: this.indexAt(bottom, this.columns - 1) + 1 };
  }

  /** The item straight below, or above, another. At the edge of the grid it is that same item. */
  neighbour(index: number, direction: 1 | -1): number {
    const { top, column } = this.placeOf(index);
    const beyond = direction === 1 ? this.indexAt(top, this.columns - 1) + 1 : index - column - 1;
    if (beyond < 0 || beyond >= this.total) return index;
    return this.indexAt(this.placeOf(beyond).top, column);
  }

  #bandAt(y: number): number {
    return lastWhere(this.bands, ({ top }) => top <= y);
  }

  #append({ key, count }: Section): void {
    const last = this.bands.at(-1);
    if (last && last.count + count <= this.columns) {
      last.headings.push({ key, count, column: last.count, columns: count });
      last.count += count;
      return;
    }
    this.bands.push({
      top: last ? last.top + last.height : 0,
      height: this.headroom + Math.ceil(count / this.columns) * this.#rowHeight,
      start: last ? last.start + last.count : 0,
      count,
      headings: [{ key, count, column: 0, columns: Math.min(count, this.columns) }],
    });
  }
}
