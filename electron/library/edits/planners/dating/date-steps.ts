import zoneAt from '@photostructure/tz-lookup';
import type { CaptureTime } from '../../../../../shared/capture-time.ts';
import type { Item } from '../../../../../shared/item.ts';
import { clockMs, shiftClock } from '../../../../../shared/wall-clock.ts';
import { offsetInZone, offsetMinutes, type Zone } from '../../../../../shared/zones.ts';
import { skip, type Step } from '../../planner.ts';

export const guessReason = 'Its date is only a guess. Set a date first.';
export const datedReason = 'Its file records a date already.';

export function* stepsFor(items: Iterable<Item>, decide: (item: Item) => Step): Iterable<Step> {
  for (const item of items) yield decide(item);
}

/** Whether other programs find the date too. */
export function isRecorded({ source }: CaptureTime): boolean {
  return source !== 'takeout' && source !== 'name' && source !== 'mtime';
}

export function zoneOfPosition({ gps }: Item): Zone | null {
  return gps && zoneAt(gps.lat, gps.lon);
}

/** The same instant on another offset's clock. */
export function clockIn(offset: string, local: string, from: string): string | null {
  const minutes = offsetMinutes(offset) - offsetMinutes(from);
  return shiftClock(local, { months: 0, milliseconds: minutes * 60_000 });
}

type Zoning = Pick<CaptureTime, 'offset' | 'offsetSource'>;

/**
 * An inferred offset stays marked as such, so it is not written as though the camera had said it.
 * A video's is written all the same, since the format keeps its time in UTC.
 */
function zoningAt(local: string, item: Item): Zoning {
  const { offset, offsetSource } = item.taken;
  if (offsetSource === 'tag') return { offset, offsetSource };
  const zone = zoneOfPosition(item);
  if (zone) return { offset: offsetInZone(local, zone), offsetSource: 'position' };
  const hasVideo = item.files.some(({ role }) => role === 'video');
  return hasVideo ? { offset, offsetSource } : { offset: null, offsetSource: null };
}

/** Gives an item a new wall clock, and with `offset` a zone. */
export function dateStep(item: Item, local: string | null, offset: string | null = null): Step {
  if (local === null || clockMs(local) < clockMs('1800-01-01T00:00:00')) {
    return skip(item, 'The new date would lie outside the years 1800 to 9999.');
  }
  const { taken } = item;
  const keepsZone = offset === null || (offset === taken.offset && taken.offsetSource === 'tag');
  if (isRecorded(taken) && local === taken.local && keepsZone) {
    return skip(item, 'It has that date already.');
  }
  const zoning: Zoning = offset === null ? zoningAt(local, item) : { offset, offsetSource: 'tag' };
  const source = isRecorded(taken) ? taken.source : item.kind === 'video' ? 'quicktime' : 'exif';
  return { kind: 'write', item, change: { taken: { local, source, ...zoning } } };
}
