import type { Proposal } from '../../../shared/api/geo.ts';
import { metresBetween } from '../../../shared/earth.ts';
import { formatOffset, offsetMinutes } from '../../../shared/zones.ts';
import type { Moment } from './camera-clock.ts';
import { matchAt, nearestFix } from './track-match.ts';
import type { Track } from './tracks/track.ts';

const minute = 60_000;
/** No two zones are farther apart. */
const widestMinutes = 26 * 60;
const sampleSize = 200;

/** Shifts in minutes, by how usual it is for two zones to differ so: hours, halves, quarters. */
const shiftsByLikelihood = [[0], [30], [15, 45]].map((pastTheHour) =>
  Array.from({ length: widestMinutes / 7.5 + 1 }, (_, step) => step * 15 - widestMinutes).filter(
    (shift) => pastTheHour.includes(Math.abs(shift) % 60),
  ),
);

export function evenSample<T>(values: readonly T[], most: number): T[] {
  const step = Math.ceil(values.length / most);
  return values.filter((_, index) => index % step === 0);
}

/** The share of instants around which the track hardly moves. */
function stillness(tracks: readonly Track[], instants: number[], maxGapMs: number): number {
  const still = instants.filter((instant) => {
    const [from, to] = [-20_000, 20_000].map((ms) => matchAt(tracks, instant + ms, maxGapMs));
    return from?.position && to?.position && metresBetween(from.position, to.position) < 15;
  });
  return still.length / instants.length;
}

/** People stop to take a photo. Where that tells nothing, the middle shift is the least wrong. */
function likeliest(shifts: number[], stillnessAt: (shift: number) => number): number {
  const scores = shifts.map(stillnessAt);
  const stillest = shifts.filter((_, index) => scores[index] === Math.max(...scores));
  return stillest[Math.floor(stillest.length / 2)] ?? 0;
}

/** The zone that a camera was on, if all its photos were read in one and it is a real one. */
function zoneAfter(moments: readonly Moment[], shift: number): string | null {
  const offsets = new Set(moments.map(({ offset, basis }) => basis.kind !== 'own' && offset));
  const [offset] = offsets;
  if (offsets.size > 1 || !offset) return null;
  const minutes = offsetMinutes(offset) - shift;
  return minutes >= -12 * 60 && minutes <= 14 * 60 ? formatOffset(minutes) : null;
}

/** When few photos fall on the tracks, the shift between two zones under which most do. */
export function proposeOffset(
  tracks: readonly Track[],
  moments: readonly Moment[],
  { maxGap, clockOffset }: { maxGap: number; clockOffset: number },
): Proposal | null {
  const maxGapMs = maxGap * 1000;
  const near = moments.filter(({ instant }) => {
    const fix = nearestFix(tracks, instant);
    return fix && Math.abs(fix.time - instant) <= widestMinutes * minute;
  });
  const sample = evenSample(near, sampleSize);
  const shifted = (some: Moment[], shift: number) =>
    some.map(({ instant }) => instant + shift * minute);
  const matched = (some: Moment[], shift: number) =>
    shifted(some, shift).filter((instant) => matchAt(tracks, instant, maxGapMs).position).length;

  let best = { count: matched(sample, 0), shifts: [0] };
  if (best.count >= 0.75 * sample.length) return null;
  for (const shifts of shiftsByLikelihood) {
    const counts = shifts.map((shift) => matched(sample, shift));
    const count = Math.max(...counts);
    // Among so many shifts, some catch a photo or two by chance.
    if (count > 1.2 * best.count && count >= 0.3 * sample.length) {
      best = { count, shifts: shifts.filter((_, index) => counts[index] === count) };
    }
  }
  const shift = likeliest(best.shifts, (by) => stillness(tracks, shifted(sample, by), maxGapMs));
  if (shift === 0) return null;
  return {
    clockOffset: clockOffset + shift * 60,
    zone: zoneAfter(near, shift),
    matched: matched(near, shift),
    rivals: best.shifts.length - 1,
  };
}
