import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { matchAt } from '../../../electron/library/geo/track-match.ts';
import { readTrackFile } from '../../../electron/library/geo/tracks/track-file.ts';
import { metresBetween } from '../../../shared/earth.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { copyCorpus, corpus, snapshot } from '../../support/folders.ts';
import { exiftool } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

const tripTrack = 'RK_gpx _2015-06-12_0727.gpx';
const maxGapMs = 30 * 60_000;

function positionsIn(folder) {
  const tags = ['Latitude', 'Longitude', 'Altitude'].map((name) => `-Composite:GPS${name}`);
  return JSON.parse(exiftool('-j', '-n', '-ext', 'jpg', ...tags, folder)).map((file) => ({
    name: basename(file.SourceFile),
    lat: file.GPSLatitude,
    lon: file.GPSLongitude,
    alt: file.GPSAltitude,
  }));
}

/** Whole seconds from all along the track, each between two fixes that both programs bridge. */
function instantsAlong({ times }) {
  const between = Array.from(times.subarray(1), (time, index) => [times[index], time])
    .filter(([from, to]) => to - from < maxGapMs)
    .map(([from, to]) => Math.ceil((from + (to - from) * 0.3) / 1000) * 1000)
    .filter((instant) => instant <= times.at(-1));
  return [...new Set(between)].filter((_, index) => index % Math.ceil(between.length / 25) === 0);
}

describe.skipIf(!corpus)('on real tracks', () => {
  test.each([
    `trip/${tripTrack}`,
    'tracks/apple_watch_route.gpx',
    'tracks/around-visnjan-with-car.gpx',
    'tracks/cerknicko-jezero.gpx',
    'tracks/cerknicko-without-times.gpx',
    'tracks/multitrackgpx.gpx',
    'tracks/track-with-empty-segment.gpx',
  ])("positions on %s are within a metre of ExifTool's", async (name) => {
    const { photos } = workspace();
    const { track } = await readTrackFile(join(corpus, name));
    const instants = instantsAlong(track);
    for (const instant of instants) {
      const taken = new Date(instant)
        .toISOString()
        .slice(0, 19)
        .replace('T', ' ')
        .replaceAll('-', ':');
      await makePhoto(join(photos, `${instant}.jpg`), { taken });
    }
    exiftool(
      '-overwrite_original',
      '-geotag',
      join(corpus, name),
      '-geotime<${DateTimeOriginal}+00:00',
      photos,
    );
    const theirs = positionsIn(photos);
    expect(theirs.length).toBeGreaterThan(0);
    for (const expected of theirs) {
      const { position } = matchAt([track], parseInt(expected.name), maxGapMs);
      expect(metresBetween(position, expected)).toBeLessThan(1);
      expect(Math.abs((position.alt ?? 0) - (expected.alt ?? 0))).toBeLessThan(1);
    }
  });

  async function tripWithoutPositions(...changes) {
    const { photos, scanned } = workspace();
    copyCorpus('trip', photos);
    // This one was not placed from the track.
    for (const name of ['IMG_5910.jpg', 'IMG_5910.jpg.xmp']) rmSync(join(photos, name));
    const original = positionsIn(photos);
    exiftool('-overwrite_original', '-gps:all=', '-xmp:gps*=', ...changes, '-ext', 'jpg', photos);
    const library = await scanned();
    const source = { files: [join(photos, tripTrack)] };
    return { photos, library, original, source };
  }

  test('six photos of a hike land within 5 m of where they were, with no zone given', async () => {
    const { photos, library, original, source } = await tripWithoutPositions();
    const before = snapshot(photos);
    expect(found(library, 'no:gps')).toHaveLength(6);
    await library.call('edits.apply', {
      selection: { query: '' },
      edit: { kind: 'geotag', source },
    });
    const placed = positionsIn(photos);
    for (const expected of original) {
      const position = placed.find(({ name }) => name === expected.name);
      expect(metresBetween(position, expected)).toBeLessThan(5);
    }
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  });

  test('the zone of a camera that was left on home time is proposed', async () => {
    const { library, source } = await tripWithoutPositions('-AllDates+=9');
    const request = { selection: { query: '' }, matching: { source } };
    expect((await library.call('geotag.preview', request)).proposal).toMatchObject({
      zone: '+02:00',
      matched: 6,
    });
  });
});
