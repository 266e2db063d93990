import type { Line } from '../../../shared/api/geo.ts';
import { wrapLongitude } from '../../../shared/earth.ts';
import { firstAtLeast } from './sorted.ts';
import { isBridged } from './track-match.ts';
import { fixAt, type Fix, type Track } from './tracks/track.ts';

/** From one instant to another, in epoch milliseconds. */
export interface Period {
  from: number;
  to: number;
}

const mostDrawn = 20_000;

function indexRange({ times }: Track, { from, to }: Period): { start: number; end: number } {
  return { start: firstAtLeast(times, from), end: firstAtLeast(times, to) };
}

export function pointsWithin(track: Track, period: Period): number {
  const { start, end } = indexRange(track, period);
  return end - start;
}

function extend(line: Line, { lat, lon }: Fix): void {
  const previous = line.at(-1)?.[1] ?? lon;
  line.push([lat, previous + wrapLongitude(lon - previous)]);
}

/** What the tracks cover in a period, broken at each gap and thinned to what a map can draw. */
export function trackLines(tracks: readonly Track[], period: Period, maxGapMs: number): Line[] {
  const total = tracks.reduce((sum, track) => sum + pointsWithin(track, period), 0);
  const step = Math.ceil(total / mostDrawn);
  const lines: Line[] = [];
  for (const track of tracks) {
    const { start, end } = indexRange(track, period);
    let line: Line = [];
    for (let index = start, fix = fixAt(track, start); fix && index < end; index++) {
      const next = index + 1 < end ? fixAt(track, index + 1) : null;
      const endsHere = !next || !isBridged(fix, next, maxGapMs);
      if (endsHere || line.length === 0 || index % step === 0) extend(line, fix);
      if (endsHere) {
        lines.push(line);
        line = [];
      }
      fix = next;
    }
  }
  return lines.slice(0, mostDrawn);
}
