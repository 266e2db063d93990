import { metresBetween, wrapLongitude } from '../../../shared/earth.ts';
import type { Position } from '../../../shared/item.ts';
import { firstAtLeast } from './sorted.ts';
import { fixAt, type Fix, type Track } from './tracks/track.ts';

/** The fixes on either side of an instant. Both are the same one when it falls on a fix. */
export interface Neighbours {
  before: Fix | null;
  after: Fix | null;
}

export interface Match extends Neighbours {
  /** Null when the instant is outside the tracks, or in a gap. */
  position: Position | null;
}

/** Loggers pause while they lie still, so a gap with ends this close is a rest, however long. */
const restingMetres = 100;

/** How far beyond its ends a track still places a photo: 5 minutes, less under a strict limit. */
function reachOf(maxGapMs: number): number {
  return Math.min(5 * 60_000, maxGapMs / 6);
}

function neighboursIn(track: Track, instant: number): Neighbours {
  const index = firstAtLeast(track.times, instant);
  const after = fixAt(track, index);
  return { before: after?.time === instant ? after : fixAt(track, index - 1), after };
}

/**
 * Two devices that ran at once are not mixed: the one with the closest fixes is taken. Only where
 * none covers the instant may the fixes come from two tracks, such as one day's and the next's.
 */
function neighbours(tracks: readonly Track[], instant: number, maxGapMs: number): Neighbours {
  const nearest: Neighbours = { before: null, after: null };
  let covering: Neighbours | undefined;
  let shortest = maxGapMs;
  for (const track of tracks) {
    const { before, after } = neighboursIn(track, instant);
    if (before && after && after.time - before.time <= shortest) {
      covering = { before, after };
      shortest = after.time - before.time;
    }
    if (before && before.time > (nearest.before?.time ?? -Infinity)) nearest.before = before;
    if (after && after.time < (nearest.after?.time ?? Infinity)) nearest.after = after;
  }
  return covering ?? nearest;
}

function closerFix({ before, after }: Neighbours, instant: number): Fix | null {
  if (!before || !after) return before ?? after;
  return instant - before.time <= after.time - instant ? before : after;
}

export function nearestFix(tracks: readonly Track[], instant: number): Fix | null {
  return closerFix(neighbours(tracks, instant, 0), instant);
}

export function isBridged(before: Fix, after: Fix, maxGapMs: number): boolean {
  return after.time - before.time <= maxGapMs || metresBetween(before, after) <= restingMetres;
}

/** To a centimetre, and a decimetre in height: more digits would only be noise. */
function between(from: Fix, to: Fix, instant: number): Position {
  const share = to.time === from.time ? 0 : (instant - from.time) / (to.time - from.time);
  const lat = from.lat + (to.lat - from.lat) * share;
  const lon = wrapLongitude(from.lon + wrapLongitude(to.lon - from.lon) * share);
  const position = { lat: Math.round(lat * 1e7) / 1e7, lon: Math.round(lon * 1e7) / 1e7 };
  const low = from.alt ?? to.alt;
  if (low === undefined) return position;
  return { ...position, alt: Math.round((low + ((to.alt ?? low) - low) * share) * 10) / 10 };
}

export function matchAt(tracks: readonly Track[], instant: number, maxGapMs: number): Match {
  const { before, after } = neighbours(tracks, instant, maxGapMs);
  if (before && after && isBridged(before, after, maxGapMs)) {
    return { before, after, position: between(before, after, instant) };
  }
  const end = closerFix({ before, after }, instant);
  const isNear = end && Math.abs(end.time - instant) <= reachOf(maxGapMs);
  return { before, after, position: isNear ? between(end, end, instant) : null };
}
