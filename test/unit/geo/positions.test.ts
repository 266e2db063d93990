import { chmodSync, copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openLibrary } from '../../../electron/library/library.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { corpus, snapshot } from '../../support/folders.ts';
import { exiftool } from '../../support/plain-exiftool.ts';
import { walk, writeGpx } from '../../support/tracks.ts';
import { found, workspace } from '../../support/workspace.ts';

const selection = { query: '' };

function copyReal(photos, ...names) {
  for (const name of names) {
    copyFileSync(join(corpus, name), join(photos, basename(name)));
    chmodSync(join(photos, basename(name)), 0o644);
  }
}

/** What a library that has never seen the files makes of them. */
async function readAfresh(folder, photos) {
  const library = await openLibrary(folder);
  onTestFinished(() => library.close());
  const { scanner } = library.services;
  await scanner.scan(await scanner.addFolders([photos]));
  return found(library);
}

test('0,0 is no position and gets one from a track; a point on the meridian is kept', async () => {
  const { root, photos, scanned } = workspace();
  const taken = '2024:08:01 14:00:00';
  const make = (name, lat) =>
    makePhoto(join(photos, name), { taken, tags: { 'GPSLatitude*': lat, 'GPSLongitude*': 0 } });
  await make('greenwich.jpg', 51.4779);
  await make('nowhere.jpg', 0);
  const library = await scanned();
  const source = { files: [writeGpx(join(root, 'walk.gpx'), walk('2024-08-01T12:00Z', 5))] };
  await library.call('edits.apply', { selection, edit: { kind: 'geotag', source } });
  expect(Object.fromEntries(found(library).map(({ name, gps }) => [name, gps]))).toEqual({
    'greenwich.jpg': { lat: expect.closeTo(51.4779, 6), lon: 0 },
    'nowhere.jpg': { lat: expect.closeTo(48.2, 6), lon: expect.closeTo(16.37, 6), alt: 200 },
  });
});

test.skipIf(!corpus)(
  'videos, HEIC and sidecars hold every sign, and lose it on removal',
  async () => {
    const { root, photos, scanned } = workspace();
    copyReal(
      photos,
      'video/with-gps.mov',
      'sidecars/bunny_1sec.mp4',
      'formats/IMG_1034.heic',
      'formats/test.dng',
    );
    const before = snapshot(photos);
    const library = await scanned();
    const places = [
      { lat: 31.5, lon: 35.5, alt: -420 },
      { lat: -33.9, lon: 151.2, alt: 5 },
      { lat: -34.6, lon: -58.4, alt: 25 },
      { lat: 36.2, lon: -116.8, alt: -86 },
    ];
    for (const at of places) {
      const edit = { kind: 'position', at, overwrite: true };
      expect(await library.call('edits.apply', { selection, edit })).toMatchObject({ done: 4 });
      const tags = ['-Keys:GPSCoordinates', '-Composite:GPSPosition', '-Composite:GPSAltitude'];
      const texts = JSON.parse(exiftool('-j', '-n', '--ext', 'dng', ...tags, photos)).map(
        (file) => file.GPSCoordinates ?? `${file.GPSPosition} ${file.GPSAltitude}`,
      );
      expect(texts.map((text) => text.split(' ').map(Number))).toEqual(
        Array(4).fill(Object.values(at).map((value) => expect.closeTo(value, 5))),
      );
    }
    await library.call('edits.apply', { selection, edit: { kind: 'remove-position' } });
    const items = await readAfresh(join(root, 'second'), photos);
    expect(items.map(({ gps }) => gps)).toEqual([null, null, null, null]);
    for (let batch = 0; batch <= places.length; batch++) await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  },
);

test.skipIf(!corpus)(
  'a video is matched by its UTC time, and then shows the local one',
  async () => {
    const { root, photos, scanned } = workspace();
    copyReal(photos, 'sidecars/bunny_1sec.mp4');
    exiftool('-overwrite_original', '-all=', '-QuickTime:CreateDate=2024:08:01 12:00:00', photos);
    const library = await scanned();
    const source = { files: [writeGpx(join(root, 'walk.gpx'), walk('2024-08-01T11:00Z', 120))] };
    await library.call('edits.apply', { selection, edit: { kind: 'geotag', source } });
    expect(found(library)).toMatchObject([
      {
        gps: { lat: expect.closeTo(48.26, 5) },
        taken: { local: '2024-08-01T14:00:00', offset: '+02:00' },
      },
    ]);
  },
);
