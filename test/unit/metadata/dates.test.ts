import { describe, expect, it } from 'vitest';
import { timesContradict } from '../../../electron/library/metadata/capture.ts';
import { dateInName } from '../../../electron/library/metadata/name-date.ts';
import { shotOf } from '../../../electron/library/metadata/shot.ts';
import { readingOf } from '../../../electron/library/metadata/tag-record.ts';

const jpeg = { 'File:FileType': 'JPEG', 'File:MIMEType': 'image/jpeg' };
const mp4 = { 'File:FileType': 'MP4', 'File:MIMEType': 'video/mp4' };
const sidecar = { 'File:FileType': 'XMP' };
const original = 'ExifIFD:DateTimeOriginal';
const lisbon = { 'XMP-exif:GPSLatitude': '38.717', 'XMP-exif:GPSLongitude': '-9.133' };
const recordOf = (tags) => readingOf(tags).record;

function taken(name, ...files) {
  const mtimeMs = Date.UTC(2020, 4, 6, 23, 30);
  const shot = shotOf(files.map((tags) => ({ path: name, mtimeMs, record: recordOf(tags) })));
  return shot.taken;
}

function time(local, offset, source, offsetSource) {
  return { local, offset, source, offsetSource };
}

describe('the capture time', () => {
  it.each([
    [
      'skips zeros',
      { [original]: '0000:00:00 00:00:00', 'XMP-exif:DateTimeOriginal': '2001:02:03 04:05' },
      time('2001-02-03T04:05:00', null, 'xmp', null),
    ],
    [
      'skips blanks and impossible days',
      {
        [original]: '    :  :     :  :  ',
        'XMP-exif:DateTimeOriginal': '2001:02:30 04:05:06',
        'IPTC:DateCreated': '1962:07:08',
        'IPTC:TimeCreated': '09:10:11-05:00',
      },
      time('1962-07-08T09:10:11', '-05:00', 'iptc', 'tag'),
    ],
    [
      'takes the offset of the shot, not of the last edit',
      {
        [original]: '2024:07:01 12:00:00',
        'ExifIFD:SubSecTimeOriginal': '094',
        'ExifIFD:OffsetTimeOriginal': '+02:00',
        'ExifIFD:OffsetTime': '+01:00',
      },
      time('2024-07-01T12:00:00.094', '+02:00', 'exif', 'tag'),
    ],
    [
      'reads hour 24 as just after midnight',
      { 'ExifIFD:CreateDate': '2019:01:01 24:04:20' },
      time('2019-01-01T00:04:20', null, 'exif', null),
    ],
    [
      'infers the offset that the place kept then',
      { [original]: '1993:01:25 12:00:00', ...lisbon },
      time('1993-01-25T12:00:00', '+01:00', 'exif', 'position'),
    ],
    [
      'infers the offset from GPS time across midnight',
      {
        [original]: '2020:01:01 03:00:10',
        'GPS:GPSDateStamp': '2019:12:31',
        'GPS:GPSTimeStamp': '21:30:00',
      },
      time('2020-01-01T03:00:10', '+05:30', 'exif', 'gps-time'),
    ],
    [
      'infers nothing from a stale fix',
      { [original]: '2020:01:05 03:00:00', 'XMP-exif:GPSDateTime': '2020:01:01 03:00:00Z' },
      time('2020-01-05T03:00:00', null, 'exif', null),
    ],
    [
      'is last the modification time, in UTC',
      {},
      time('2020-05-06T23:30:00', '+00:00', 'mtime', 'utc'),
    ],
  ])('%s', (_, tags, expected) => {
    expect(taken('a.jpg', { ...jpeg, ...tags })).toEqual(expected);
  });

  it.each([
    ['20211216_204810.mp4', {}, time('2021-12-16T20:48:48', '-06:00', 'quicktime', 'name')],
    ['clip.mp4', {}, time('2021-12-17T02:48:48', '+00:00', 'quicktime', 'utc')],
    ['PXL_20211217_024810123.mp4', {}, time('2021-12-17T02:48:48', '+00:00', 'quicktime', 'utc')],
    [
      'tokyo.mp4',
      { 'UserData:GPSCoordinates': '35.68 139.69' },
      time('2021-12-17T11:48:48', '+09:00', 'quicktime', 'position'),
    ],
  ])('of the video %s comes from its UTC', (name, tags, expected) => {
    const video = { ...mp4, 'QuickTime:CreateDate': '2021:12:17 02:48:48', ...tags };
    expect(taken(name, video)).toEqual(expected);
  });

  it('keeps the fraction and offset that a sidecar dropped, but follows one that differs', () => {
    const photo = {
      ...jpeg,
      [original]: '2024:07:01 12:00:00',
      'ExifIFD:SubSecTimeOriginal': '5',
      'ExifIFD:OffsetTimeOriginal': '+02:00',
    };
    const saying = (value) => ({ ...sidecar, 'XMP-exif:DateTimeOriginal': value });
    expect(taken('a.jpg', photo, saying('2024:07:01 12:00:00'))).toEqual(
      time('2024-07-01T12:00:00.5', '+02:00', 'sidecar', 'tag'),
    );
    expect(taken('a.jpg', photo, saying('2024:07:01 13:00:00'))).toEqual(
      time('2024-07-01T13:00:00', null, 'sidecar', null),
    );
  });

  it("is not misled by a sidecar that repeats a video's UTC as a wall clock", () => {
    const video = { ...mp4, 'QuickTime:CreateDate': '2024:01:28 09:54:20' };
    const copied = { ...sidecar, 'XMP-exif:DateTimeOriginal': '2024:01:28 09:54:20' };
    expect(taken('20240128_105420.mp4', video, copied).local).toBe('2024-01-28T10:54:20');
  });
});

describe('a file name', () => {
  it.each([
    ['IMG-20191120-WA0001.jpg', '2019-11-20T00:00:00', false],
    ['Screenshot_20190201-212530_App.png', '2019-02-01T21:25:30', true],
    ['2014-03-09 18.22.41.jpg', '2014-03-09T18:22:41', true],
    ['IMG20200304050607.jpg', '2020-03-04T05:06:07', true],
    ['PXL_20201217_100300546.MP.jpg', '2020-12-17T10:03:00.546', true],
    ['Screenshot 2023-01-05 at 1.02.03\u202fPM.png', '2023-01-05T13:02:03', true],
    ['signal-2021-05-06-070809.jpg', '2021-05-06T07:08:09', true],
    ['1962-07-08 wedding.tif', '1962-07-08T00:00:00', false],
    ['20191120_0001.jpg', '2019-11-20T00:00:00', false],
    ['20191120_996161.jpg', '2019-11-20T00:00:00', false],
  ])('%s holds a date', (name, local, hasTime) => {
    expect(dateInName(name)).toMatchObject({ local, hasTime });
  });

  it.each([
    'IMG_2019.jpg',
    'DSC19450101.jpg',
    '20191340.jpg',
    '1020191120.jpg',
    '201911205_4417.jpg',
    '20191120-3f2a-4b1c-9d3e-0a1b2c3d4e5f.jpg',
    'ab20191120cdef0123456789abcdef01.jpg',
  ])('%s holds none', (name) => {
    expect(dateInName(name)).toBeNull();
  });
});

it.each([
  ['2020:01:01 10:00:02', false],
  ['2020:01:01 17:00:02', false],
  ['2020:01:01 10:07:00', true],
  ['2020:01:03 12:00:00', true],
])('a still at noon and a video at %s UTC contradict each other: %s', (utc, expected) => {
  const still = recordOf({ ...jpeg, [original]: '2020:01:01 12:00:00' });
  expect(timesContradict(still, recordOf({ ...mp4, 'QuickTime:CreateDate': utc }))).toBe(expected);
});
