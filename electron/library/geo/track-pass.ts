import { earthRadius, radians, wrapLongitude } from '../../../shared/earth.ts';
import type { Position } from '../../../shared/item.ts';
import { isBridged } from './track-match.ts';
import { fixAt, type Fix, type Track } from './tracks/track.ts';

/** When a track came closest to a point, and how close. */
interface Pass {
  time: number;
  metres: number;
}

/** A click on the map and a receiver's fix are each this far off. */
const slackMetres = 25;

function approach(from: Fix, to: Fix, point: Position): Pass {
  const east = (fix: Fix) => wrapLongitude(fix.lon - point.lon) * Math.cos(point.lat * radians);
  const [x, y] = [east(from), from.lat - point.lat];
  const [dx, dy] = [east(to) - x, to.lat - from.lat];
  const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return {
    time: from.time + (to.time - from.time) * share,
    metres: Math.hypot(x + dx * share, y + dy * share) * radians * earthRadius,
  };
}

function* approaches(track: Track, point: Position, maxGapMs: number): Iterable<Pass> {
  for (let index = 0, from = fixAt(track, 0); from; from = fixAt(track, ++index)) {
    const next = fixAt(track, index + 1);
    yield approach(from, next && isBridged(from, next, maxGapMs) ? next : from, point);
  }
}

/** Of the times that the tracks pass a point (out and back, say), the one nearest to `around`. */
export function passAt(
  tracks: readonly Track[],
  point: Position,
  around: number,
  maxGapMs: number,
): Pass | null {
  let closest = Infinity;
  for (const track of tracks) {
    for (const { metres } of approaches(track, point, maxGapMs))
      closest = Math.min(closest, metres);
  }
  const passes: Pass[] = [];
  for (const track of tracks) {
    let isPassing = false;
    for (const pass of approaches(track, point, maxGapMs)) {
      const isClose = pass.metres <= closest + slackMetres;
      const earlier = isClose && isPassing ? passes.pop() : undefined;
      if (isClose) passes.push(earlier && earlier.metres <= pass.metres ? earlier : pass);
      isPassing = isClose;
    }
  }
  return passes.sort((a, b) => Math.abs(a.time - around) - Math.abs(b.time - around))[0] ?? null;
}
