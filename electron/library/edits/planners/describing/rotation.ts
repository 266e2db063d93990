import type { EditOf } from '../../../../../shared/edits/edit.ts';
import type { Item } from '../../../../../shared/item.ts';
import { turned } from '../../../../../shared/orientation.ts';
import { counted } from '../../../../../shared/wording.ts';
import { skip, type Draft, type Step } from '../../planner.ts';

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
