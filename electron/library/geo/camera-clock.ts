import zoneAt from '@photostructure/tz-lookup';
import { isGuess, type CaptureTime } from '../../../shared/capture-time.ts';
import { instantOf, offsetInZone, type Zone } from '../../../shared/zones.ts';
import { nearestFix } from './track-match.ts';
import type { Track } from './tracks/track.ts';

/** A photo's wall clock as an instant. */
export interface Moment {
  /** Epoch milliseconds, with the clock offset added. */
  instant: number;
  offset: string;
  /** Where the offset came from. */
  basis: { kind: 'own' } | { kind: 'given' | 'track'; zone: Zone };
}

const hour = 3_600_000;
const quarterHour = hour / 4;

/** Why a photo's time cannot place it, or null if it can. */
export function timeFault(taken: CaptureTime): string | null {
  if (isGuess(taken)) return 'Its date is only a guess.';
  const isDayOnly = taken.source === 'name' && taken.local.endsWith('T00:00:00');
  return isDayOnly ? 'Its name gives a day, but no time of day.' : null;
}

/**
 * An offset inferred from an old position is not the photo's own. Videos and Takeout record the
 * instant itself, though: there the offset, however it was found, only leads back to it.
 */
function ownOffset({ offset, offsetSource, source }: CaptureTime): string | null {
  const recordsInstant = source === 'quicktime' || source === 'takeout' || offsetSource === 'utc';
  return offsetSource === 'tag' || recordsInstant ? offset : null;
}

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? compute(key);
    known.set(key, value);
    return value;
  };
}

/** Reads a camera's clock: by the photo's own offset, else in the given zone, else the track's. */
export function cameraClock(
  tracks: readonly Track[],
  given: Zone | null,
): (taken: CaptureTime, clockOffsetSeconds: number) => Moment {
  // Zone rules are slow to consult, and change only on the quarter hour.
  const offsetsIn = remembered((zone: Zone) =>
    remembered((quarter: number) =>
      offsetInZone(new Date(quarter * quarterHour).toISOString().slice(0, 19), zone),
    ),
  );

  function trackZoneAt(instant: number): { zone: Zone; distance: number } {
    const fix = nearestFix(tracks, instant);
    if (!fix) return { zone: 'UTC', distance: Infinity };
    return { zone: zoneAt(fix.lat, fix.lon), distance: Math.abs(fix.time - instant) };
  }

  // A wall clock is from 14 hours ahead of UTC to 12 behind.
  const zonesAround = remembered((wallHour: number) => {
    const instants = Array.from({ length: 28 }, (_, step) => (wallHour - 14 + step) * hour);
    return [...new Set(instants.map((instant) => trackZoneAt(instant).zone))];
  });

  function readIn(wall: number, basis: { kind: 'given' | 'track'; zone: Zone }): Moment {
    const offset = offsetsIn(basis.zone)(Math.floor(wall / quarterHour));
    return { instant: wall + instantOf('1970-01-01T00:00:00', offset), offset, basis };
  }

  /** A journey passes several zones: the right one gives an instant at which the track is in it. */
  function readOnTrack(wall: number): Moment {
    const [first = 'UTC', ...others] = zonesAround(Math.floor(wall / hour));
    const read = (zone: Zone) => readIn(wall, { kind: 'track', zone });
    const misfit = (moment: Moment) => {
      const { zone, distance } = trackZoneAt(moment.instant);
      return distance + (read(zone).offset === moment.offset ? 0 : 48 * hour);
    };
    return others
      .map(read)
      .reduce((best, other) => (misfit(other) < misfit(best) ? other : best), read(first));
  }

  return (taken, clockOffsetSeconds) => {
    const shift = clockOffsetSeconds * 1000;
    const offset = ownOffset(taken);
    if (offset) {
      return { instant: instantOf(taken.local, offset) + shift, offset, basis: { kind: 'own' } };
    }
    const wall = instantOf(taken.local, '+00:00');
    // The zone is that of the corrected date, which for a camera that was reset is years away.
    return given ? readIn(wall + shift, { kind: 'given', zone: given }) : readOnTrack(wall + shift);
  };
}
