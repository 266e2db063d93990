import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { copyCorpus, corpus, snapshot } from '../../support/folders.ts';
import { applied, makeMovie, makeTakeout, planned } from '../../support/organising.ts';
import { exiftool, tagsOf } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

const shift = (by) => ({ kind: 'shift-dates', by });
const zone = (name, keepInstant = false) => ({ kind: 'set-zone', zone: name, keepInstant });
const lisbon = {
  GPSLatitude: 38.717,
  GPSLatitudeRef: 'N',
  GPSLongitude: 9.133,
  GPSLongitudeRef: 'W',
};

/** Each item's time, with an offset only where it is written. */
function times(library) {
  const entries = found(library).map(({ name, taken }) => [
    name,
    taken.local + (taken.offsetSource === 'tag' ? taken.offset : ''),
  ]);
  return Object.fromEntries(entries);
}

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])('in %s', (computerZone) => {
  test('the awkward dates are read, shifted and zoned alike, and undone exactly', async () => {
    vi.stubEnv('TZ', computerZone);
    onTestFinished(() => vi.unstubAllEnvs());
    const { photos, scanned } = workspace();
    const make = (name, taken, tags) => makePhoto(join(photos, name), { taken, tags });
    await make('blank.jpg', '0000:00:00 00:00:00');
    await make('scan.jpg', '1962:04:29 01:30:00');
    await make('edited.jpg', '2024:07:01 12:00:00', {
      OffsetTimeOriginal: '+02:00',
      OffsetTime: '+01:00',
    });
    await make('midnight.jpg', undefined, { 'CreateDate#': '2019:01:01 24:04:20' });
    await make('lisbon.jpg', '1993:01:25 12:00:00', lisbon);
    await make('utc.jpg', '2020:03:08 03:00:27', {
      OffsetTimeOriginal: '+00:00',
      SubSecTimeOriginal: '094',
    });
    await make('2014-03-09 18.22.41.jpg');
    const movie = makeMovie(join(photos, '20211216_204810.mp4'), '2021-12-17T02:48:48Z');
    const before = snapshot(photos);
    const library = await scanned();
    const undo = () => library.call('history.undo', {});

    expect((await planned(library, shift('1h'))).reasons).toEqual([
      expect.stringContaining('guess'),
    ]);
    await applied(library, shift('1h'));
    expect(times(library)).toMatchObject({
      'scan.jpg': '1962-04-29T02:30:00',
      'edited.jpg': '2024-07-01T13:00:00+02:00',
      'midnight.jpg': '2019-01-01T01:04:20',
      'lisbon.jpg': '1993-01-25T13:00:00',
      'utc.jpg': '2020-03-08T04:00:27.094+00:00',
      '2014-03-09 18.22.41.jpg': '2014-03-09T19:22:41',
      '20211216_204810.mp4': '2021-12-16T21:48:48-06:00',
    });
    expect(tagsOf(movie)['QuickTime:CreateDate']).toBe('2021:12:17 03:48:48');
    await undo();

    await applied(library, zone('+09:00'), { query: 'name:utc' });
    expect(times(library)['utc.jpg']).toBe('2020-03-08T03:00:27.094+09:00');
    await undo();
    await applied(library, zone('Asia/Tokyo', true));
    expect(times(library)).toMatchObject({
      'utc.jpg': '2020-03-08T12:00:27.094+09:00',
      'lisbon.jpg': '1993-01-25T20:00:00+09:00',
      'scan.jpg': '1962-04-29T01:30:00',
      '20211216_204810.mp4': '2021-12-17T11:48:48+09:00',
    });
    expect(tagsOf(movie)['QuickTime:CreateDate']).toBe('2021:12:17 02:48:48');
    await undo();
    expect((await applied(library, zone(null))).done).toBe(1);
    expect(times(library)['lisbon.jpg']).toBe('1993-01-25T12:00:00+01:00');
    await undo();
    expect(snapshot(photos)).toEqual(before);
  });
});

test('every capture-time tag of the file and its sidecar moves, and GPS time stays', async () => {
  const { photos, scanned } = workspace();
  const old = '2019:11:20 14:03:07';
  const tags = {
    'EXIF:CreateDate': old,
    'EXIF:ModifyDate': old,
    'XMP-exif:DateTimeOriginal': old,
    'XMP-photoshop:DateCreated': old,
    'XMP-xmp:CreateDate': old,
    'IPTC:DateCreated': old,
    'IPTC:TimeCreated': `${old}+00:00`,
    GPSDateStamp: '2019:11:20',
    GPSTimeStamp: '12:03:07',
  };
  const photo = await makePhoto(join(photos, 'a.jpg'), { taken: old, tags });
  exiftool('-o', join(photos, 'a.xmp'), photo);
  await applied(await scanned(), shift('-1y1h'));
  for (const path of [photo, join(photos, 'a.xmp')]) {
    const stale = Object.entries(tagsOf(path, '-time:all', '-e')).filter(([, value]) =>
      /2019|14:03/.test(value),
    );
    expect(stale.filter(([tag]) => !/GPS|^System|^SourceFile|xmp:ModifyDate/.test(tag))).toEqual(
      [],
    );
  }
  expect(tagsOf(photo)).toMatchObject({
    'ExifIFD:DateTimeOriginal': '2018:11:20 13:03:07',
    'IPTC:DateCreated': '2018:11:20',
    'GPS:GPSDateStamp': '2019:11:20',
    'GPS:GPSTimeStamp': '12:03:07',
  });
});

test('a named zone gives each photo the offset of its own date, and of its own half of a repeated hour', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'winter.jpg'), { taken: '2020:01:10 12:00:00' });
  await makePhoto(join(photos, 'summer.jpg'), { taken: '2020:07:10 12:00:00' });
  await makePhoto(join(photos, 'twice.jpg'), {
    taken: '2020:10:25 02:30:00',
    tags: { OffsetTimeOriginal: '+01:00' },
  });
  const library = await scanned();
  await applied(library, zone('Europe/Vienna'));
  expect(times(library)).toEqual({
    'winter.jpg': '2020-01-10T12:00:00+01:00',
    'summer.jpg': '2020-07-10T12:00:00+02:00',
    'twice.jpg': '2020-10-25T02:30:00+01:00',
  });
});

test('scans get a date that steps on, and photos with a date can be left alone', async () => {
  const { photos, scanned } = workspace();
  for (const name of ['a', 'b', 'c']) await makePhoto(join(photos, `${name}.jpg`));
  await makePhoto(join(photos, 'dated.jpg'), { taken: '2001:01:01 00:00:00' });
  const library = await scanned();
  await applied(library, { kind: 'set-date', to: '1987-06-01T23:59', step: '1m', ifEmpty: true });
  expect(times(library)).toEqual({
    'a.jpg': '1987-06-01T23:59:00',
    'b.jpg': '1987-06-02T00:00:00',
    'c.jpg': '1987-06-02T00:01:00',
    'dated.jpg': '2001-01-01T00:00:00',
  });
});

test('the date in a name or in Takeout JSON is written into the file, once', async () => {
  const { photos, scanned } = workspace();
  const make = (name, options) => makePhoto(join(photos, name), options);
  const named = await make('Screenshot_20190201-212530_App.png');
  await make('IMG-20191120-WA0001.jpg', { taken: '2019:11:20 14:03:07' });
  await make('PXL_20210701_120000000.jpg', { tags: lisbon });
  const exported = await make('x.jpg', { taken: '2023:01:01 00:00:00' });
  makeTakeout(`${exported}.json`, '2015-07-01T10:00:00Z', {
    geoData: { latitude: 41.9, longitude: 12.5 },
  });
  const library = await scanned();
  for (const [kind, count] of [
    ['date-from-name', 2],
    ['date-from-takeout', 1],
  ]) {
    expect((await applied(library, { kind })).done).toBe(count);
    expect((await planned(library, { kind })).changes).toBe(0);
  }
  expect(tagsOf(named)['ExifIFD:DateTimeOriginal']).toBe('2019:02:01 21:25:30');
  expect(times(library)).toMatchObject({
    'IMG-20191120-WA0001.jpg': '2019-11-20T14:03:07',
    'PXL_20210701_120000000.jpg': expect.stringMatching(/^2021-07-01T13:00:00(\.0+)?\+01:00$/),
    'x.jpg': '2015-07-01T12:00:00+02:00',
  });
});

test('a camera is synced to another, and the lanes show it before it happens', async () => {
  const { photos, scanned } = workspace();
  const make = (name, camera, time, offset) =>
    makePhoto(join(photos, name), {
      camera,
      taken: `2020:07:10 ${time}`,
      tags: offset && { OffsetTimeOriginal: offset },
    });
  await make('slow1.jpg', 'Nikon D90', '03:00:00', '+02:00');
  await make('slow2.jpg', 'Nikon D90', '03:30:00', '+02:00');
  await make('phone1.jpg', 'Apple iPhone', '10:01:00', '+09:00');
  await make('phone2.jpg', 'Apple iPhone', '11:00:00');
  const library = await scanned();
  const [slow, , phone] = found(library);
  const edit = {
    kind: 'sync-dates',
    reference: slow.id,
    truth: { item: phone.id },
    sameCamera: true,
  };
  const { lanes } = await library.call('dates.lanes', { selection: { query: '' }, edit });
  expect(lanes.map((lane) => lane.photos.map(({ after }) => after.slice(11, 16)))).toEqual([
    ['10:01', '10:31'],
    ['10:01', '11:00'],
  ]);
  await applied(library, edit);
  expect(times(library)).toMatchObject({
    'slow2.jpg': '2020-07-10T10:31:00+09:00',
    'phone2.jpg': '2020-07-10T11:00:00',
  });
});

test('the command syncs by a file, prints its plan first, and refuses options that clash', async () => {
  const { photos, lightkeep, scanned } = workspace();
  const photo = await makePhoto(join(photos, 'a=b.jpg'), { taken: '2020:07:10 03:00:00' });
  await scanned();
  const sync = ['dates', '', '--sync', `${photo}=04:23`];
  const before = readFileSync(photo);
  expect((await lightkeep(...sync)).stdout).toContain('Plan: Sync 1 photo by +1h23m');
  expect(await lightkeep(...sync, '--shift=-1h', '--apply')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--sync does not go with --shift'),
  });
  expect(readFileSync(photo)).toEqual(before);
  expect((await lightkeep(...sync, '--apply')).code).toBe(0);
  expect(tagsOf(photo)['ExifIFD:DateTimeOriginal']).toBe('2020:07:10 04:23:00');
});

test.skipIf(!corpus)('real videos shift by the amount, and back to the same bytes', async () => {
  const { photos, scanned } = workspace();
  const before = snapshot(copyCorpus('video', join(photos, 'video')));
  const library = await scanned();
  await applied(library, shift('-1h30m'));
  expect(times(library)['with-gps.mov']).toBe('2019-07-24T09:55:40+03:00');
  await library.call('history.undo', {});
  expect(snapshot(join(photos, 'video'))).toEqual(before);
});
