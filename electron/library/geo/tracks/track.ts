import type { Position } from '../../../../shared/item.ts';

/** Fixes in order of time, no two at one instant. Columns keep a million of them in 28 MB. */
export interface Track {
  /** Epoch milliseconds. */
  times: Float64Array;
  lats: Float64Array;
  lons: Float64Array;
  /** NaN where the fix has none. */
  alts: Float32Array;
}

export interface Fix extends Position {
  time: number;
}

/** What is wrong with a track file, as the rest of a sentence that starts with its name. */
export class TrackFault extends Error {}

export const mostPoints = 5_000_000;

export function fixAt({ times, lats, lons, alts }: Track, index: number): Fix | null {
  const time = times[index];
  if (time === undefined) return null;
  const fix = { time, lat: lats[index] ?? NaN, lon: lons[index] ?? NaN };
  const alt = alts[index] ?? NaN;
  return Number.isNaN(alt) ? fix : { ...fix, alt };
}

const columns = 4;

/** Collects points in any order, and counts those that are of no use. NaN is a missing value. */
export class TrackBuilder {
  untimed = 0;
  unplaced = 0;
  count = 0;
  #rows = new Float64Array(256 * columns);

  get seen(): number {
    return this.count + this.untimed + this.unplaced;
  }

  add(time: number, lat: number, lon: number, alt = NaN): void {
    // A receiver without a fix reports 0,0.
    const placed = Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0);
    if (!placed) this.unplaced++;
    else if (!isPlausible(time)) this.untimed++;
    else this.#append(time, lat, lon, Math.abs(alt) < 100_000 ? alt : NaN);
  }

  #append(time: number, lat: number, lon: number, alt: number): void {
    if (this.count === mostPoints) {
      throw new TrackFault(`has more than the limit of ${mostPoints.toLocaleString('en')} points`);
    }
    const start = this.count++ * columns;
    if (start === this.#rows.length) {
      const grown = new Float64Array(start * 2);
      grown.set(this.#rows);
      this.#rows = grown;
    }
    this.#rows[start] = time;
    this.#rows[start + 1] = lat;
    this.#rows[start + 2] = lon;
    this.#rows[start + 3] = alt;
  }

  /** Of several points at one instant, the last stands. */
  build(): Track {
    const cell = (row: number, column: number) => this.#rows[row * columns + column] ?? NaN;
    const sorted = new Uint32Array(this.count).map((_, row) => row);
    if (sorted.some((row) => row > 0 && cell(row, 0) < cell(row - 1, 0))) {
      sorted.sort((a, b) => cell(a, 0) - cell(b, 0) || a - b);
    }
    const rows = sorted.filter((row, place) => {
      const next = sorted[place + 1];
      return next === undefined || cell(next, 0) !== cell(row, 0);
    });
    const column = (index: number) =>
      new Float64Array(rows.length).map((_, place) => cell(rows[place] ?? 0, index));
    return {
      times: column(0),
      lats: column(1),
      lons: column(2),
      alts: new Float32Array(column(3)),
    };
  }
}

/** Programs that have no time to give write the start of 1970, or of the year 1. */
function isPlausible(time: number): boolean {
  return time > 0 && time < Date.UTC(2200, 0);
}
