import { isGuess } from '../../../../shared/capture-time.ts';
import type { FileRole, Item } from '../../../../shared/item.ts';

export function pixelsOf({ width, height }: Item): number {
  return (width ?? 0) * (height ?? 0);
}

const holds = (item: Item, role: FileRole) => Number(item.files.some((file) => file.role === role));
const copyName = /(\bcopy\b|\bkopie\b|\bcopie\b|\bcopia\b|\(\d+\))[^.]*\.[^.]+$/i;

/** What makes a copy the one to keep, weightiest first. More is better. */
const merits: [reason: string, measure: (item: Item) => number][] = [
  ['It has a RAW with it.', (item) => holds(item, 'raw')],
  ['It has its Live Photo video.', (item) => holds(item, 'video')],
  ['It has the most pixels.', pixelsOf],
  ['It has the camera’s details.', (item) => Number(item.camera !== null)],
  ['Its date is not a guess.', (item) => Number(!isGuess(item.taken))],
  ['It has a position.', (item) => Number(item.gps !== null)],
  ['It has a sidecar.', (item) => holds(item, 'sidecar')],
  ['It is the largest file.', (item) => item.files[0]?.size ?? 0],
  ['It is not named as a copy.', (item) => Number(!copyName.test(item.name))],
  ['It is the oldest file.', (item) => -Math.round((item.files[0]?.mtimeMs ?? 0) / 2000)],
  ['It has the shortest path.', (item) => -item.path.length],
];

/** The one to keep comes first. */
export function byMerit(a: Item, b: Item): number {
  for (const [, measure] of merits) {
    if (measure(a) !== measure(b)) return measure(b) - measure(a);
  }
  return a.path < b.path ? -1 : 1;
}

export function reasonToPrefer(best: Item, next: Item): string {
  const merit = merits.find(([, measure]) => measure(best) !== measure(next));
  return merit?.[0] ?? 'There is nothing to choose between them.';
}
