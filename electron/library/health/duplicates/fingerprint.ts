import { turnOf } from '../../metadata/orientation.ts';

/** The sides of the squares of RGB that are hashed, and that are compared. */
export const hashedSide = 32;
export const comparedSide = 64;

/** 64 bits, in two halves. */
export type Hash = readonly [high: number, low: number];

const cosines = Array.from({ length: 8 }, (_, frequency) =>
  Float64Array.from({ length: hashedSide }, (_, at) =>
    Math.cos(((2 * at + 1) * (frequency + 1) * Math.PI) / (2 * hashedSide)),
  ),
);

function brightnessAt(rgb: Uint8Array, pixel: number): number {
  const at = 3 * pixel;
  return 0.299 * (rgb[at] ?? 0) + 0.587 * (rgb[at + 1] ?? 0) + 0.114 * (rgb[at + 2] ?? 0);
}

/** The rows of the picture as it is stored, before it was turned for display. */
function storedRows(rgb: Uint8Array, orientation: number): Float64Array[] {
  const { isMirrored, quarters } = turnOf(orientation);
  const last = hashedSide - 1;
  return Array.from({ length: hashedSide }, (_, row) =>
    Float64Array.from({ length: hashedSide }, (_, column) => {
      let [x, y] = [isMirrored ? last - column : column, row];
      for (let quarter = 0; quarter < quarters; quarter++) [x, y] = [last - y, x];
      return brightnessAt(rgb, y * hashedSide + x);
    }),
  );
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] ?? 0) * (b[at] ?? 0);
  return sum;
}

/** A bit for each of the 8 × 8 lowest frequencies: whether it is above their median. */
export function perceptualHash(rgb: Uint8Array, orientation = 1): Hash {
  const rows = storedRows(rgb, orientation);
  const waves = cosines.flatMap((across) => {
    const byRow = rows.map((row) => dot(row, across));
    return cosines.map((down) => dot(byRow, down));
  });
  const median = waves.toSorted((a, b) => a - b)[31] ?? 0;
  const pack = (half: number[]) =>
    half.reduce((bits, wave) => (bits << 1) | Number(wave > median), 0);
  return [pack(waves.slice(0, 32)), pack(waves.slice(32))];
}

const leastDetail = 0.5;

/** Blank frames, walls and clear skies all look alike without being copies. */
export function isFlat(rgb: Uint8Array): boolean {
  let detail = 0;
  for (let y = 1; y < comparedSide - 1; y++) {
    for (let x = 1; x < comparedSide - 1; x++) {
      const at = (step: number) => brightnessAt(rgb, y * comparedSide + x + step);
      detail += Math.abs(at(0) - (at(-1) + at(1) + at(-comparedSide) + at(comparedSide)) / 4);
    }
  }
  return detail / (comparedSide - 2) ** 2 < leastDetail;
}

const blockSide = 4;
/** Out of 255. Resizing and recompressing stay below it; a moved hand or head does not. */
export const greatestDifference = 12;

/** The mean difference in the small block where two pictures differ most. */
export function difference(a: Uint8Array, b: Uint8Array): number {
  const across = comparedSide / blockSide;
  const blocks = new Uint32Array(across ** 2);
  for (let at = 0; at < a.length; at++) {
    const pixel = Math.floor(at / 3);
    const [x, y] = [pixel % comparedSide, Math.floor(pixel / comparedSide)];
    const block = Math.floor(y / blockSide) * across + Math.floor(x / blockSide);
    blocks[block] = (blocks[block] ?? 0) + Math.abs((a[at] ?? 0) - (b[at] ?? 0));
  }
  return Math.max(...blocks) / (3 * blockSide ** 2);
}
