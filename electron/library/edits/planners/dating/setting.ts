import { parseDuration } from '../../../../../shared/duration.ts';
import { Failure } from '../../../../../shared/failure.ts';
import type { Item } from '../../../../../shared/item.ts';
import { clockMs, parseTime, shiftClock } from '../../../../../shared/wall-clock.ts';
import { counted } from '../../../../../shared/wording.ts';
import { clockAt, offsetInZone, parseZone } from '../../../../../shared/zones.ts';
import { dateInName } from '../../../metadata/name-date.ts';
import { skip, type Planner, type Step } from '../../planner.ts';
import { loanFinder } from '../../takeout-sharing.ts';
import {
  clockIn,
  datedReason,
  dateStep,
  isRecorded,
  stepsFor,
  zoneOfPosition,
} from './date-steps.ts';

export const planSet: Planner<'set-date'> = (edit, items) => {
  const start = parseTime(edit.to);
  const step = parseDuration(edit.step ?? '0');
  if (start.offset !== null && edit.zone !== undefined) {
    throw new Failure('invalid', 'Give the zone once: either in the date or on its own.');
  }
  const zone = edit.zone === undefined ? start.offset : parseZone(edit.zone);
  let place = 0;
  return {
    title: (count) => `Set the date of ${counted(count, 'photo')}`,
    steps: stepsFor(items, (item) => {
      if (edit.ifEmpty && isRecorded(item.taken)) return skip(item, datedReason);
      const lead = { months: step.months * place, milliseconds: step.milliseconds * place };
      const local = shiftClock(start.local, lead);
      place += 1;
      return dateStep(item, local, local && zone && offsetInZone(local, zone));
    }),
  };
};

/** A time known in UTC gets its offset written: the wall clock means nothing without it. */
function instantStep(item: Item, utc: string): Step {
  const { local, offset: own, offsetSource } = item.taken;
  const zone = offsetSource === 'tag' ? own : (zoneOfPosition(item) ?? own);
  const { offset } = clockAt(clockMs(utc), zone ?? '+00:00');
  const found = clockIn(offset, utc, '+00:00');
  const step = dateStep(item, found && local.startsWith(found) ? local : found, offset);
  const isUtc = zone === null || (offsetSource === 'utc' && !item.gps);
  const note = 'Nothing tells its zone, so the time is written in UTC.';
  return step.kind === 'write' && isUtc ? { ...step, note } : step;
}

export const planFromName: Planner<'date-from-name'> = ({ ifEmpty }, items) => ({
  title: (count) => `Date ${counted(count, 'photo')} from the name`,
  steps: stepsFor(items, (item) => {
    if (ifEmpty && isRecorded(item.taken)) return skip(item, datedReason);
    const named = dateInName(item.name);
    if (!named) return skip(item, 'Its name holds no date.');
    if (named.utc) return instantStep(item, named.local);
    // A name is often coarser than the time that it agrees with.
    const agrees =
      item.taken.source !== 'mtime' &&
      item.taken.local.startsWith(named.hasTime ? named.local : named.local.slice(0, 10));
    return dateStep(item, agrees ? item.taken.local : named.local);
  }),
});

export const planFromTakeout: Planner<'date-from-takeout'> = ({ ifEmpty }, items, { scanner }) => {
  const loansOf = loanFinder(scanner);
  return {
    title: (count) => `Date ${counted(count, 'photo')} from Takeout`,
    steps: stepsFor(items, (item) => {
      if (ifEmpty && isRecorded(item.taken)) return skip(item, datedReason);
      const json =
        item.files.find(({ role }) => role === 'takeout')?.path ?? loansOf(item)[0]?.json;
      if (json === undefined) return skip(item, 'It has no Takeout JSON.');
      const instant = scanner.recordOf(json)?.instant;
      if (instant === undefined) return skip(item, 'Its Takeout JSON holds no date.');
      return instantStep(item, new Date(instant).toISOString().slice(0, 19));
    }),
  };
};
