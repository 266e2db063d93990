import { execFileSync } from 'node:child_process';
import { appendFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gpxEnd, gpxPoint, gpxStart } from '../support/tracks.ts';

const pointsPerWrite = 10_000;
const reader = new URL('../../electron/library/geo/tracks/track-file.ts', import.meta.url);

/** A process of its own, so that its peak memory is the reader's alone. */
const measurement = `
  const { readTrackFile } = await import(${JSON.stringify(reader.href)});
  const started = performance.now();
  const { track } = await readTrackFile(process.argv[1]);
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  console.log(JSON.stringify({
    points: track.times.length,
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    peakMegabytes: (maxRSS * 1024) / 1e6,
  }));`;

function pointAt(second) {
  const time = new Date(Date.UTC(2024, 6, 1) + second * 1000).toISOString();
  const [lat, lon] = [47 + Math.sin(second / 9001), 12 + Math.cos(second / 7001)];
  return [time, lat.toFixed(7), lon.toFixed(7), (900 + 500 * Math.sin(second / 601)).toFixed(1)];
}

/** Time and peak memory to load a GPX file, which is written to `folder` and removed again. */
export function measureTrackLoading(folder, points = 1_000_000) {
  const path = join(folder, 'long.gpx');
  writeFileSync(path, gpxStart);
  try {
    for (let first = 0; first < points; first += pointsPerWrite) {
      const length = Math.min(pointsPerWrite, points - first);
      const lines = Array.from({ length }, (_, index) => gpxPoint(pointAt(first + index)));
      appendFileSync(path, lines.join(''));
    }
    appendFileSync(path, gpxEnd);
    const args = ['--input-type=module', '--eval', measurement, path];
    const measured = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
    return { ...measured, fileMegabytes: statSync(path).size / 1e6 };
  } finally {
    rmSync(path);
  }
}
