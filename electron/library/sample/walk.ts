/** The day in the Dolomites: where the walkers were at each hour of the local clock. */
const stops = [
  { hour: 6.5, lat: 46.7375, lon: 12.1672, alt: 1158 },
  { hour: 8.5, lat: 46.7296, lon: 12.1431, alt: 1190 },
  { hour: 10.2, lat: 46.7148, lon: 12.1102, alt: 1310 },
  { hour: 12.5, lat: 46.6989, lon: 12.0851, alt: 1496 },
  { hour: 14, lat: 46.6885, lon: 12.0838, alt: 1520 },
  { hour: 17, lat: 46.6671, lon: 12.0843, alt: 2327 },
  { hour: 19.4, lat: 46.6632, lon: 12.1104, alt: 2142 },
  { hour: 22.5, lat: 46.6558, lon: 12.1012, alt: 2165 },
];
const utcOffsetHours = 2;
const hourMs = 3_600_000;

/** A GPX with a fix for every minute. */
export function walkTrack(date: string): string {
  const midnight = Date.parse(`${date}T00:00:00Z`) - utcOffsetHours * hourMs;
  const points = stops.flatMap((from, index) => {
    const to = stops[index + 1];
    if (!to) return [];
    const minutes = Math.round((to.hour - from.hour) * 60);
    return Array.from({ length: minutes }, (_, minute) => {
      const share = minute / minutes;
      const between = (key: keyof typeof from) => from[key] + (to[key] - from[key]) * share;
      const bend = Math.sin(share * Math.PI) * (Math.sin(minute / 11) + Math.sin(minute / 3.7) / 4);
      const lat = (between('lat') + bend * 0.0007).toFixed(6);
      const lon = (between('lon') - bend * 0.0012).toFixed(6);
      const time = new Date(midnight + Math.round(between('hour') * hourMs)).toISOString();
      return `<trkpt lat="${lat}" lon="${lon}"><ele>${between('alt').toFixed(1)}</ele><time>${time}</time></trkpt>`;
    });
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="Lightkeep" xmlns="http://www.topografix.com/GPX/1/1">',
    '<trk><name>A day in the Dolomites</name><trkseg>',
    ...points,
    '</trkseg></trk></gpx>\n',
  ].join('\n');
}
