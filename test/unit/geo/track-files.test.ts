import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import FitParser from 'fit-file-parser';
import { afterAll, describe, expect, test } from 'vitest';
import { forEachEntry } from '../../../electron/library/geo/tracks/json-entries.ts';
import { readTrackFile } from '../../../electron/library/geo/tracks/track-file.ts';
import { corpus, makeTemporaryFolder, removeFolder } from '../../support/folders.ts';
import { fit, googleHistories, kml, nmea, points, tcx } from '../../support/track-formats.ts';
import { gpx } from '../../support/tracks.ts';

const folder = makeTemporaryFolder();
afterAll(() => removeFolder(folder));

function read(content, limit) {
  writeFileSync(join(folder, 'my walk.dat'), content);
  return readTrackFile(join(folder, 'my walk.dat'), limit);
}

function rowsOf({ track: { times, lats, lons, alts } }) {
  const rounded = (value) => Number(value.toFixed(5));
  return Array.from(times, (time, index) => [
    new Date(time).toISOString(),
    ...[lats, lons, alts].map((column) => rounded(column[index])),
  ]);
}

const clean = gpx(points);
const kmz = (text) =>
  Buffer.from(zipSync({ 'a.png': Buffer.alloc(9), 'doc.kml': Buffer.from(text) }));
const utf16 = (text) => Buffer.from(text.replace('UTF-8', 'UTF-16'), 'utf16le');

test.each([
  ['GPX', clean],
  ['GPX with a byte-order mark', `\ufeff${clean}`],
  ['GPX in UTF-16', utf16(`\ufeff${clean}`)],
  ['GPX in big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
  ['GPX in UTF-16 without a mark', utf16(clean)],
  ['GPX in Latin-1', Buffer.from(clean.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
  ['GPX with prefixes', clean.replace(/<(\/?)(?=\w)/g, '<$1g:')],
  ['GPX between blank lines and padding', `\r\n\r\n${clean}\0\0\x1a`],
  ['GPX with empty segments', clean.replace('<trkseg>', '<trkseg/><trkseg></trkseg><trkseg>')],
  ['GPX with stray characters in a name', clean.replace('Hütte', 'B&B &nbsp; \x02')],
  ['GPX with decimal commas', clean.replace(/(lat|lon)="(-?\d+)\./g, '$1="$2,')],
  ['GPX with offsets', clean.replace('2024-07-31T23:59:50.000Z', '2024-08-01T05:29:50+05:30')],
  ['GPX with no zone', clean.replaceAll('.000Z', '')],
  ['GPX out of order, with repeats', gpx([...points, ...points].reverse())],
  ['GPX of waypoints', clean.replaceAll('trkpt', 'wpt')],
  ['compressed GPX', gzipSync(clean)],
  ['KML', kml],
  ['KMZ', kmz(kml)],
  ['TCX', tcx],
  ['FIT', fit()],
  ['big-endian FIT', fit({ littleEndian: false })],
  ['NMEA', nmea],
  ['NMEA that ends in half a sentence', `${nmea}$GPRMC,000020,A,3330.000,S,070`],
  ["Google's records", JSON.stringify(googleHistories.records, null, 2)],
])('%s reads as the same points', async (_, content) => {
  expect(rowsOf(await read(content))).toEqual(points);
});

test.each(['months', 'android', 'ios'])("Google's Timeline (%s) gives its places", async (form) => {
  const rows = rowsOf(await read(JSON.stringify(googleHistories[form])));
  expect(rows).toEqual([
    ['2024-08-01T10:00:00.000Z', 48.2, -16.3, NaN],
    ['2024-08-01T11:00:00.000Z', 48.2, -16.3, NaN],
    ['2024-08-01T11:05:00.000Z', 48.3, -16.4, NaN],
    ['2024-08-01T11:10:00.000Z', 48.4, -16.5, NaN],
  ]);
});

test('fractions of a second are kept', async () => {
  const { track } = await read(gpx([['2024-08-01T12:00:00.25-0130', 1, 2]]));
  expect(track.times[0]).toBe(Date.parse('2024-08-01T13:30:00.250Z'));
});

test('points without a time or a position are skipped and counted', async () => {
  const [time] = points[0];
  const bad = [
    [null, 1, 2],
    ['2024-02-30T12:00:00Z', 1, 2],
    [time, 0, 0],
    [time, 91, 2],
    [time, '', ''],
  ];
  const file = await read(gpx([...points, ...bad]));
  expect(file).toMatchObject({ untimed: 2, unplaced: 3 });
  expect(rowsOf(file)).toEqual(points);
});

test('an entity is never expanded', async () => {
  const declared = '<!DOCTYPE gpx [<!ENTITY when "2024-08-01T12:00:00Z">]>';
  const file = await read(gpx([...points, ['&when;', 1, 2]]).replace('<gpx', `${declared}<gpx`));
  expect(file.untimed).toBe(1);
});

const half = (content) => Buffer.from(content).subarray(0, content.length / 2);

test.each([
  ['an empty file', '', 'is empty'],
  ['a letter', 'Dear all,', 'is not a track'],
  ['a picture', Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 16]), 'is not a track'],
  ['a web page', '<html><p>Log in</html>', 'is not a track: it is XML of the kind <html>'],
  ['other JSON', '{"tags":[{"a":1}]}', 'is not a track: it is JSON, but not'],
  ['another archive', Buffer.from(zipSync({ 'a.txt': Buffer.alloc(9) })), 'is not a track'],
  ['a track with no times', gpx([[null, 1, 2]]), 'has 1 point but no times'],
  ['a track with no points', gpx([]), 'has no track points'],
  ['mismatched tags', clean.replace('</ele>', '</time>'), 'is damaged at line 3'],
  ['half a GPX', half(clean), 'is cut off'],
  ['half a KMZ', half(kmz(kml)), 'is cut off'],
  ['half a gzip', half(gzipSync(clean)), 'is cut off'],
  ['half a FIT', half(fit()), 'is cut off'],
  ['half a JSON', half(JSON.stringify(googleHistories.records)), 'is cut off'],
])('%s is refused by name', async (_, content, cause) => {
  await expect(read(content)).rejects.toMatchObject({
    kind: 'invalid',
    message: expect.stringContaining(`my walk.dat ${cause}`),
  });
});

test('a file with any one byte changed is read or refused, and never crashes the reader', async () => {
  const files = fc.constantFrom(clean, kmz(kml), gzipSync(tcx), fit(), nmea);
  const survives = async (content, place, value) => {
    const bytes = Buffer.from(content);
    bytes[place % bytes.length] = value;
    const outcome = await read(bytes).catch((error) => error);
    expect(outcome.track?.times.length > 0 || outcome.kind === 'invalid' || outcome).toBe(true);
  };
  await fc.assert(fc.property(files, fc.nat(), fc.nat(255), survives), { seed: 6, numRuns: 500 });
});

test('a file over the limit is refused, and so is one that expands past it', async () => {
  const huge = join(folder, 'huge.gpx');
  writeFileSync(huge, '');
  truncateSync(huge, 1_200_000_000);
  await expect(readTrackFile(huge)).rejects.toThrow('huge.gpx is 1.2 GB, over the limit of 1.0 GB');
  const padded = kml.replace('<Placemark>', `${' '.repeat(300_000)}<Placemark>`);
  for (const packed of [kmz(padded), gzipSync(padded)]) {
    await expect(read(packed, 100_000)).rejects.toThrow('holds more than the limit of 100 kB');
  }
});

test('a missing file and a folder are named', async () => {
  await expect(readTrackFile(join(folder, 'gone.gpx'))).rejects.toThrow(/gone.gpx.*not there/);
  await expect(readTrackFile(folder)).rejects.toThrow('it is a folder');
});

test('JSON gives the same entries wherever its chunks break', async () => {
  const entries = fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })));
  const same = async (list, size) => {
    const chunks = JSON.stringify({ 'a"[': list }).match(new RegExp(`.{1,${size}}`, 'gs'));
    const found = [];
    await forEachEntry(chunks, (entry) => found.push(entry));
    expect(JSON.stringify(found)).toBe(JSON.stringify(list));
  };
  await fc.assert(fc.property(entries, fc.integer({ min: 1, max: 9 }), same), { seed: 6 });
});

describe.skipIf(!corpus)('real recordings', () => {
  const real = (name) => join(corpus, 'tracks', name);

  test.each(['garmin-edge-820-bike.fit', 'garmin-fenix-5-walk.fit'])(
    '%s reads as a full FIT decoder reads it',
    async (name) => {
      const { records } = await new FitParser().parseAsync(readFileSync(real(name)));
      const expected = records.map((record) => [
        new Date(record.timestamp).toISOString(),
        expect.closeTo(record.position_lat, 4),
        expect.closeTo(record.position_long, 4),
        expect.closeTo(record.enhanced_altitude ?? record.altitude, 1),
      ]);
      expect(rowsOf(await readTrackFile(real(name)))).toEqual(expected);
    },
  );

  test.each([
    ['gxmultitrack.kml', /<when>.*(?=\s*<gx:coord>)/g],
    ['garmin_connect.tcx', /<Time>.*(?=\s*<Position>)/g],
    ['apple_watch_route.gpx', /(?<=<\/ele>\s*)<time>[^<]*/g],
  ])('%s gives every point', async (name, point) => {
    const { track } = await readTrackFile(real(name));
    const times = new Set(readFileSync(real(name), 'utf8').match(point));
    expect(track.times).toHaveLength(times.size);
  });

  test('a route has no times, and a track that lost most of them says how many', async () => {
    await expect(readTrackFile(real('route.gpx'))).rejects.toThrow(/has \d+ points but no times/);
    expect((await readTrackFile(real('cerknicko-without-times.gpx'))).untimed).toBe(291);
  });
});
