import type { CameraLane } from '../../shared/api/dates.ts';
import { strftime } from '../../shared/template/strftime.ts';
import { clockMs } from '../../shared/wall-clock.ts';

export interface TimeAxis {
  /** Where a wall clock lies, from 0 to 100. */
  percentOf(local: string): number;
  ticks: { percent: number; label: string }[];
}

const [minute, hour, day] = [60_000, 3_600_000, 86_400_000];
const month = 30.44 * day;
const mostTicks = 6;

/** The gaps that ticks may have, each with the format of its labels. */
const scales: [number[], string][] = [
  [[5000, 15_000, 30_000], '%H:%M:%S'],
  [[1, 2, 5, 15, 30, 60, 120, 180].map((count) => count * minute), '%H:%M'],
  [[6 * hour, 12 * hour], '%-d %b %H:%M'],
  [[1, 2, 7, 14].map((count) => count * day), '%-d %b %Y'],
  [[1, 2, 3, 6].map((count) => count * month), '%b %Y'],
  [[1, 2, 5, 10, 20, 50, 100, 2000].map((count) => count * 12 * month), '%Y'],
];

export function cameraName({ camera }: CameraLane): string {
  return camera ?? 'No camera';
}

function tickTimes(start: number, end: number, gap: number): number[] {
  const months = Math.round(gap / month);
  // Months and years differ in length, so their ticks are counted on the calendar.
  const timeOf = (count: number) => (gap < month ? count * gap : Date.UTC(2000, count * months));
  const first = Math.floor((start - timeOf(0)) / gap) - 1;
  const times = Array.from({ length: mostTicks + 4 }, (_, index) => timeOf(first + index));
  return times.filter((time) => time >= start && time <= end);
}

/** One axis for all cameras, before and after, so that lanes which agree line up. */
export function timeAxis(lanes: readonly CameraLane[]): TimeAxis {
  const times = lanes.flatMap(({ photos }) =>
    photos.flatMap(({ before, after }) => [clockMs(before), clockMs(after)]),
  );
  const [earliest, latest] = [Math.min(...times), Math.max(...times)];
  const margin = Math.max((latest - earliest) * 0.04, 10_000);
  const [start, span] = [earliest - margin, latest - earliest + 2 * margin];
  const percentAt = (ms: number) => ((ms - start) / span) * 100;
  const [gap, format] = scales
    .flatMap(([gaps, format]) => gaps.map((gap): [number, string] => [gap, format]))
    .find(([gap]) => span / gap <= mostTicks) ?? [span, '%Y'];
  const ticks = tickTimes(start, start + span, gap).map((time) => ({
    percent: percentAt(time),
    label: strftime(format, { local: new Date(time).toISOString().slice(0, 19), offset: null }),
  }));
  return { percentOf: (local) => percentAt(clockMs(local)), ticks };
}
