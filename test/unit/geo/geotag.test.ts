import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runLightkeep } from '../../support/command-line.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { tagsOf } from '../../support/plain-exiftool.ts';
import { walk, writeGpx } from '../../support/tracks.ts';
import { found, workspace } from '../../support/workspace.ts';

const everything = { query: '' };
const vienna = walk('2024-08-01T11:00Z', 120);
const gpsTags = (lat, lon) => ({ 'GPSLatitude*': lat, 'GPSLongitude*': lon });

function positionIn(path) {
  const tags = tagsOf(path);
  return ['Latitude', 'Longitude', 'Altitude'].map((name) => tags[`Composite:GPS${name}`]);
}

const near = (...values) => values.map((value) => expect.closeTo(value, 6));

describe('the geotag command', () => {
  test('takes the zone from the track on a computer in another zone, and undoes exactly', async () => {
    const { root, photos, libraryFolder, scanned, lightkeep } = workspace();
    const photo = await makePhoto(join(photos, 'a.jpg'), { taken: '2024:08:01 14:00:00' });
    await makePhoto(join(photos, 'late.jpg'), { taken: '2024:08:09 14:00:00' });
    const track = writeGpx(join(root, 'walk.gpx'), [...vienna, [null, 1, 2]]);
    const library = await scanned();
    const before = snapshot(photos);
    const args = ['geotag', '', '--track', track, '--clock-offset=+30s', '--places'];

    const plan = await lightkeep(...args);
    expect(plan.stdout).toContain('Position: (none) → 48.26050, 16.37000');
    expect(plan.stdout).toContain('Skipped: Taken 7d23h1m after the track ends');
    expect(plan.stdout).toContain('walk.gpx: skipped 1 point without a time.');
    expect(plan.stdout).toContain('Europe/Vienna (+02:00), where the track runs');
    expect(snapshot(photos)).toEqual(before);

    const env = { TZ: 'Pacific/Auckland' };
    expect(await runLightkeep(libraryFolder, [...args, '--apply'], { env })).toMatchObject({
      code: 0,
    });
    expect(positionIn(photo)).toEqual(near(48.2605, 16.37, 260.5));
    expect(tagsOf(photo)).toMatchObject({
      'ExifIFD:DateTimeOriginal': '2024:08:01 14:00:00',
      'XMP-photoshop:Country': 'Austria',
      'IPTC:Country-PrimaryLocationName': 'Austria',
    });
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  });

  test('proposes a camera offset, and leaves the choice to the user', async () => {
    const { root, photos, scanned, lightkeep } = workspace();
    await makePhoto(join(photos, 'a.jpg'), { taken: '2024:08:01 07:10:00' });
    await makePhoto(join(photos, 'b.jpg'), { taken: '2024:08:01 08:50:00' });
    await scanned();
    const args = ['geotag', '', '--track', writeGpx(join(root, 'walk.gpx'), vienna), '--apply'];
    const { stdout } = await lightkeep(...args);
    expect(stdout).toContain('With the zone -04:00 (or a clock offset of +6h) it places 2.');
    expect(stdout).toContain('Nothing to change');
    expect((await lightkeep(...args, '--zone', '-04:00')).stdout).toContain('2 items changed');
  });

  test.each([
    [[], 'Give one of --track'],
    [['--remove', '--at=1,2'], 'Give only one of'],
    [['--at=95,2'], 'latitude beyond 90°'],
    [['--at=0,0'], 'read it as no position'],
    [['--track', 'notes.gpx'], 'notes.gpx is not a track'],
  ])('refuses %j', async (args, message) => {
    const { root, libraryFolder } = workspace();
    writeFileSync(join(root, 'notes.gpx'), 'Buy milk');
    const result = await runLightkeep(libraryFolder, ['geotag', '', ...args], { cwd: root });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe('without a track', () => {
  async function phoneAndCamera() {
    const { photos, scanned } = workspace();
    const make = (name, clock, tags) =>
      makePhoto(join(photos, name), { taken: `2024:08:01 ${clock}`, tags });
    await make('phone-1.jpg', '14:00:00', { ...gpsTags(48.2, 16.37), 'XMP:City': 'Wien' });
    await make('phone-2.jpg', '14:10:00', gpsTags(48.21, 16.37));
    const camera = await make('camera.jpg', '14:05:00');
    const library = await scanned();
    const apply = (edit, selection = everything) =>
      library.call('edits.apply', { selection, edit });
    return { photos, library, camera, apply };
  }

  test("a phone's photos place the camera's, and keep their own positions", async () => {
    const { camera, apply } = await phoneAndCamera();
    expect(await apply({ kind: 'geotag', source: { photos: '' } })).toMatchObject({
      done: 1,
      skipped: 2,
    });
    expect(positionIn(camera).slice(0, 2)).toEqual(near(48.205, 16.37));
  });

  test('a position is copied from another photo, and replaces one only on request', async () => {
    const { library, apply } = await phoneAndCamera();
    const [first, camera] = found(library);
    const copy = (model, overwrite) =>
      apply({ kind: 'position', at: { item: model.id }, overwrite });
    const lats = () => found(library).map(({ gps }) => gps.lat);
    await expect(copy(camera)).rejects.toThrow('camera.jpg has no position to copy.');
    await copy(first);
    expect(lats()).toEqual(near(48.2, 48.2, 48.21));
    await copy(first, true);
    expect(lats()).toEqual(near(48.2, 48.2, 48.2));
  });

  test('place names fill what is empty, and replace typed ones only on request', async () => {
    const { library, apply } = await phoneAndCamera();
    expect(await apply({ kind: 'place-names' })).toMatchObject({ done: 2, skipped: 1 });
    expect(found(library)[0]).toMatchObject({
      city: 'Wien',
      country: 'Austria',
      countryCode: 'AT',
    });
    await apply({ kind: 'place-names', overwrite: true });
    expect(found(library)[0].city).toBe('Vienna');
  });

  test('each quadrant, and a depth below the sea, reads back with its signs', async () => {
    const { camera, apply } = await phoneAndCamera();
    for (const [lat, lon, alt] of [
      [31.5, 35.5, -420],
      [-33.9, 151.2, 5],
      [-34.6, -58.4, 25],
      [51.4779, 0, 46],
      [36.2, -116.8, -86],
    ]) {
      await apply(
        { kind: 'position', at: { lat, lon, alt }, overwrite: true },
        { query: 'name:camera*' },
      );
      expect(positionIn(camera)).toEqual(near(lat, lon, alt));
    }
  });

  test('a position is removed from every tag that holds it', async () => {
    const { photos, scanned } = workspace();
    const tags = { ...gpsTags(48.2, 16.37), 'XMP:GPSLatitude': 48.2, 'XMP:GPSLongitude': 16.37 };
    const photo = await makePhoto(join(photos, 'a.jpg'), { taken: '2024:08:01 14:00:00', tags });
    const library = await scanned();
    await library.call('edits.apply', { selection: everything, edit: { kind: 'remove-position' } });
    expect(Object.keys(tagsOf(photo)).filter((tag) => /Latitude|Longitude/.test(tag))).toEqual([]);
    expect(found(library)[0]).toMatchObject({ gps: null, place: null });
  });
});

describe('the Geotag sheet', () => {
  async function hike() {
    const { photos, scanned } = workspace();
    await makePhoto(join(photos, 'a.jpg'), { taken: '2024:08:01 14:00:00' });
    const track = writeGpx(join(photos, 'tracks', 'walk.GPX'), vienna);
    const request = { selection: everything, matching: { source: { files: [track] } } };
    return { photos, track, request, library: await scanned() };
  }

  test("is offered the tracks in the library's folders that fit the photos' dates", async () => {
    const { photos, track, library } = await hike();
    writeGpx(join(photos, 'last-year.gpx'), walk('2023-08-01T11:00Z', 5));
    writeGpx(join(photos, '.Trash', 'walk.gpx'), vienna);
    writeGpx(join(photos, 'route.gpx'), [[null, 1, 2]]);
    expect(await library.call('tracks.find', { selection: everything })).toEqual([
      {
        path: track,
        name: 'walk.GPX',
        points: 121,
        skipped: 0,
        start: '2024-08-01T13:00:00',
        end: '2024-08-01T15:00:00',
      },
    ]);
  });

  test('derives the clock offset from where one photo was taken', async () => {
    const { request, library } = await hike();
    const [{ id }] = found(library);
    const at = { lat: 48.2525, lon: 16.3702 };
    const clockOffset = await library.call('geotag.clockOffset', { ...request, id, at });
    expect(clockOffset).toBe(-450);
    const matching = { ...request.matching, clockOffset };
    const { pins } = await library.call('geotag.preview', { ...request, matching });
    expect(pins).toMatchObject([{ id, lat: 48.2525, lon: 16.37 }]);
  });

  test('sees a track that was saved again', async () => {
    const { track, request, library } = await hike();
    expect(await library.call('geotag.lines', request)).toHaveLength(1);
    writeGpx(track, [...vienna, ...walk('2024-08-01T18:00Z', 5)]);
    expect(await library.call('geotag.lines', request)).toHaveLength(2);
  });
});
