import { isGuess } from '../../../../../shared/capture-time.ts';
import type { Item } from '../../../../../shared/item.ts';
import { counted } from '../../../../../shared/wording.ts';
import {
  clockAt,
  instantOf,
  offsetInZone,
  parseZone,
  type Zone,
} from '../../../../../shared/zones.ts';
import { skip, type Planner, type Step } from '../../planner.ts';
import { clockIn, dateStep, guessReason, stepsFor, zoneOfPosition } from './date-steps.ts';

function keepingInstant(item: Item, zone: Zone): Step {
  const { local, offset: from } = item.taken;
  if (from === null) {
    return skip(item, 'It has no zone, so its instant is unknown. Set one, keeping the clock.');
  }
  const { offset } = clockAt(instantOf(local, from), zone);
  return dateStep(item, clockIn(offset, local, from), offset);
}

function keepingClock(item: Item, zone: Zone): Step {
  const { local, offset, offsetSource } = item.taken;
  // An hour comes twice when clocks go back: a photo that says which of the two it was keeps that.
  const fits = offset !== null && clockAt(instantOf(local, offset), zone).offset === offset;
  const step = dateStep(item, local, fits ? offset : offsetInZone(local, zone));
  if (step.kind !== 'write' || offsetSource !== 'utc') return step;
  return { ...step, note: 'Its time is in UTC: keeping the instant may be what you want.' };
}

export const planZone: Planner<'set-zone'> = (edit, items) => {
  const given = edit.zone === null ? null : parseZone(edit.zone);
  const target = given === null ? 'from the position' : `to ${given}`;
  return {
    title: (count) => `Set the zone of ${counted(count, 'photo')} ${target}`,
    steps: stepsFor(items, (item) => {
      if (isGuess(item.taken)) return skip(item, guessReason);
      const zone = given ?? zoneOfPosition(item);
      if (zone === null) return skip(item, 'It has no position.');
      return edit.keepInstant ? keepingInstant(item, zone) : keepingClock(item, zone);
    }),
  };
};
