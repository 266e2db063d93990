import { isGuess } from '../../../../../shared/capture-time.ts';
import { formatDuration, formatSeconds, parseDuration } from '../../../../../shared/duration.ts';
import type { EditOf } from '../../../../../shared/edits/edit.ts';
import { Failure } from '../../../../../shared/failure.ts';
import type { Item, ItemId } from '../../../../../shared/item.ts';
import {
  clockMs,
  parseTime,
  shiftClock,
  type TypedTime,
} from '../../../../../shared/wall-clock.ts';
import { counted } from '../../../../../shared/wording.ts';
import type { Catalog } from '../../../catalog/catalog.ts';
import { skip, type Planner } from '../../planner.ts';
import { dateStep, guessReason, stepsFor } from './date-steps.ts';

export const planShift: Planner<'shift-dates'> = ({ by }, items) => {
  const duration = parseDuration(by);
  return {
    title: (count) => `Shift ${counted(count, 'photo')} by ${formatDuration(duration)}`,
    steps: stepsFor(items, (item) =>
      isGuess(item.taken)
        ? skip(item, guessReason)
        : dateStep(item, shiftClock(item.taken.local, duration)),
    ),
  };
};

function datedItem(id: ItemId, catalog: Catalog): Item {
  const item = catalog.get(id);
  if (!item) throw new Failure('not-found', 'The photo to sync by is no longer in the library.');
  if (isGuess(item.taken)) {
    throw new Failure('invalid', `The date of ${item.name} is only a guess: no clock set it.`);
  }
  return item;
}

function trueTime({ truth }: EditOf<'sync-dates'>, reference: Item, catalog: Catalog): TypedTime {
  if ('time' in truth) return parseTime(truth.time, reference.taken.local);
  if (truth.item === reference.id) {
    throw new Failure('invalid', 'Choose the same moment from another camera.');
  }
  const { local, offset, offsetSource } = datedItem(truth.item, catalog).taken;
  // With its own offset kept, a camera left on home time would show the right clock at a wrong instant.
  const takesOffset = reference.taken.offsetSource === 'tag' && offsetSource !== 'utc';
  return { local, offset: takesOffset ? offset : null };
}

/** The difference is taken in whole seconds, so each photo keeps its fraction. */
export const planSync: Planner<'sync-dates'> = (edit, items, { catalog }) => {
  const reference = datedItem(edit.reference, catalog);
  const truth = trueTime(edit, reference, catalog);
  const milliseconds = clockMs(truth.local) - clockMs(reference.taken.local);
  const amount = formatSeconds(milliseconds / 1000);
  return {
    title: (count) => `Sync ${counted(count, 'photo')} by ${amount}`,
    steps: stepsFor(items, (item) => {
      if ('item' in edit.truth && item.id === edit.truth.item) {
        return skip(item, 'It gives the true time.');
      }
      if (edit.sameCamera && item.camera !== reference.camera) {
        return skip(item, 'It is from another camera.');
      }
      if (isGuess(item.taken)) return skip(item, guessReason);
      const local = shiftClock(item.taken.local, { months: 0, milliseconds });
      return dateStep(item, local, truth.offset);
    }),
  };
};
