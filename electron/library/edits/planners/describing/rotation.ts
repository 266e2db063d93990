import type { EditOf } from '../../../../../shared/edits/edit.ts';
import type { Item } from '../../../../../shared/item.ts';
import { counted } from '../../../../../shared/wording.ts';
import { skip, type Draft, type Step } from '../../planner.ts';

/** EXIF orientations, each a quarter turn clockwise from the one before: plain, and mirrored. */
const cycles = [
  [1, 6, 3, 8],
  [2, 7, 4, 5],
];

export function turned(orientation: number, turn: 'left' | 'right'): number {
  const cycle = cycles.find((candidate) => candidate.includes(orientation));
  if (!cycle) return turned(1, turn);
  return cycle[(cycle.indexOf(orientation) + (turn === 'right' ? 1 : 3)) % 4] ?? orientation;
}

/** Only the orientation changes: no pixel is encoded again. */
export function planRotate({ turn }: EditOf<'rotate'>, items: Iterable<Item>): Draft {
  function stepFor(item: Item): Step {
    if (item.kind === 'video') return skip(item, 'A video cannot be rotated.');
    return { kind: 'write', item, change: { orientation: turned(item.orientation, turn) } };
  }
  return {
    title: (changes) => `Rotate ${counted(changes, 'photo')} ${turn}`,
    steps: Iterator.from(items).map(stepFor),
  };
}
