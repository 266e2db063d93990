import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { TrackBuilder } from '../../electron/library/geo/tracks/track.ts';

/** A walk due north at about 1.85 m/s, with a fix each minute: `[time, lat, lon, alt]`. */
export function walk(start, minutes, lat = 48.2, lon = 16.37) {
  return Array.from({ length: minutes + 1 }, (_, minute) => [
    new Date(Date.parse(start) + minute * 60_000).toISOString(),
    Number((lat + minute / 1000).toFixed(6)),
    lon,
    200 + minute,
  ]);
}

export function trackOf(points) {
  const builder = new TrackBuilder();
  for (const [time, ...place] of points) builder.add(new Date(time).getTime(), ...place);
  return builder.build();
}

export function gpxPoint([time, lat, lon, alt]) {
  const inner = `${alt === undefined ? '' : `<ele>${alt}</ele>`}${time ? `<time>${time}</time>` : ''}`;
  return `<trkpt lat="${lat}" lon="${lon}">${inner}</trkpt>\n`;
}

export const gpxStart = `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><name>Hütte</name><trkseg>\n`;
export const gpxEnd = '</trkseg></trk></gpx>\n';

export function gpx(points) {
  return gpxStart + points.map(gpxPoint).join('') + gpxEnd;
}

export function writeGpx(path, points) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, gpx(points));
  return path;
}
