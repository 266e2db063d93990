import { copyFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mapTextFields, textFields } from '../../../shared/fields.ts';
import { isInstalled, makeVideo, metadataBench } from '../../support/metadata-bench.ts';
import { exiftool, tagsOf, writeTags } from '../../support/plain-exiftool.ts';

const { pathFor, photo, shot, write } = metadataBench();
const hasFfmpeg = isInstalled('ffmpeg');
const staged = { kind: 'staged', record: expect.anything() };
const at = (local, offset) => ({ local, offset, source: 'exif', offsetSource: offset && 'tag' });

async function fileOf(extension) {
  const path = pathFor(`a.${extension}`);
  if (extension === 'xmp') return path;
  return ['mp4', 'mov'].includes(extension) ? makeVideo(path) : photo(undefined, `a.${extension}`);
}

const extensions = [
  'jpg',
  'png',
  'webp',
  'tiff',
  'avif',
  'xmp',
  ...(hasFfmpeg ? ['mp4', 'mov'] : []),
];

describe.each(extensions)('in %s', (extension) => {
  it('every field is written, and cleared again', async () => {
    const path = await fileOf(extension);
    const values = {
      ...mapTextFields((field) => textFields[field].choices?.[1] ?? `${field} &amp; $é\n-all=`),
      keywords: ['People|Rivera, Sam', 'AC/DC', 'R&D', '2024', '007', '1.10', 'Rivera, Sam'],
      ...{ people: ['Ada', '豆娘'], rating: 4, label: 'blue', flag: 'pick' },
    };
    expect(
      await write(path, { ...values, taken: at('1962-03-04T05:06:07.089', '-03:30') }),
    ).toEqual(staged);
    const taken = { local: '1962-03-04T05:06:07.089', offset: '-03:30' };
    expect(await shot(path)).toMatchObject({ ...values, taken });
    expect(await write(path, values)).toEqual({ kind: 'unchanged' });

    const blanks = {
      ...mapTextFields(() => null),
      keywords: [],
      people: [],
      label: null,
      flag: null,
    };
    expect(await write(path, blanks)).toEqual(staged);
    expect(await shot(path)).toMatchObject(blanks);
  });

  it('a position keeps its signs in each quadrant, and can be removed', async () => {
    const path = await fileOf(extension);
    for (const gps of [
      { lat: -33.856784, lon: 151.215297, alt: -12.5 },
      { lat: 0.000001, lon: -0.5 },
      { lat: -22.951916, lon: -43.210487, alt: 700 },
      { lat: 31.5, lon: 35.5, alt: -430.5 },
    ]) {
      expect(await write(path, { gps })).toEqual(staged);
      expect((await shot(path)).gps).toEqual(gps);
    }
    expect(await write(path, { gps: null })).toEqual(staged);
    expect(exiftool('-a', '-GPS*', path)).toBe('');
  });
});

describe('keywords', () => {
  it('switch IPTC to UTF-8 and re-encode what was there', async () => {
    const path = await photo({ 'IPTC:ObjectName': 'Hütte', 'IPTC:LocalCaption': 'Föhr' });
    await write(path, { keywords: ['豆娘'] });
    expect(tagsOf(path)).toMatchObject({
      'IPTC:ObjectName': 'Hütte',
      'IPTC:LocalCaption': 'Föhr',
      'IPTC:Keywords': '豆娘',
    });
  });

  it('stay whole in XMP, and are cut between characters in IPTC', async () => {
    const path = await photo();
    const long = '山'.repeat(22);
    await write(path, { keywords: [long] });
    expect(tagsOf(path)).toMatchObject({ 'XMP-dc:Subject': long, 'IPTC:Keywords': long.slice(1) });
    expect((await shot(path)).keywords).toEqual([long]);
  });

  it("leave every program's tag when removed", async () => {
    const tags = ['XMP-dc:Subject', 'HierarchicalSubject', 'TagsList', 'LastKeywordXMP'].concat(
      'IPTC:Keywords',
      'XPKeywords',
    );
    const path = await photo(Object.fromEntries(tags.map((tag) => [tag, 'obsolete'])));
    await write(path, { keywords: ['Food|Salads'] });
    expect(tagsOf(path)).toMatchObject({
      'IFD0:XPKeywords': 'Salads',
      'XMP-digiKam:TagsList': 'Food/Salads',
    });
    await write(path, { keywords: [] });
    expect(exiftool('-a', path)).not.toMatch(/obsolete|Salads/);
  });
});

it('a caption keeps its other languages', async () => {
  const path = await photo({ 'XMP-dc:Description': 'Hut', 'XMP-dc:Description-de': 'Hütte' });
  await write(path, { caption: 'Cabin' });
  expect(tagsOf(path)).toMatchObject({
    'XMP-dc:Description': 'Cabin',
    'XMP-dc:Description-de': 'Hütte',
    'IPTC:Caption-Abstract': 'Cabin',
    'IFD0:ImageDescription': 'Cabin',
  });
});

it('a person who is removed leaves an unnamed face region', async () => {
  const face = (name) => `{Name=${name},Type=Face,Area={X=0.5,Y=0.5,W=0.1,H=0.1}}`;
  const path = await photo({ RegionInfo: `{RegionList=[${face('Ada')},${face('Grace')}]}` });
  expect(await write(path, { people: ['Grace'] })).toEqual(staged);
  const regions = tagsOf(path, '-struct')['XMP-mwg-rs:RegionInfo'].RegionList;
  expect(regions.map((region) => [region.Type, region.Name])).toEqual([
    ['Face', undefined],
    ['Face', 'Grace'],
  ]);
});

it('a photo rejected by its rating stays rejected when it gets stars', async () => {
  const path = await photo({ 'XMP-xmp:Rating': -1 });
  await write(path, { rating: 2 });
  expect(await shot(path)).toMatchObject({ rating: 2, flag: 'reject' });
});

it('a JPEG comment is set and deleted', async () => {
  const path = await photo();
  await write(path, { comment: 'Föhr\n-all=' });
  expect((await shot(path)).comment).toBe('Föhr\n-all=');
  await write(path, { comment: null });
  expect(tagsOf(path)).not.toHaveProperty(['File:Comment']);
});

it('a new time reaches every capture-time tag, and spares GPS time', async () => {
  const old = '2010:01:01 10:00:00';
  const path = await photo({
    ...{ AllDates: old, SubSecTimeOriginal: 5, OffsetTimeOriginal: '+01:00' },
    ...{ 'XMP-photoshop:DateCreated': old, 'XMP-xmp:CreateDate': old },
    ...{ 'IPTC:DateCreated': '2010:01:01', 'IPTC:TimeCreated': '10:00:00+01:00' },
    ...{ 'GPS:GPSDateStamp': '2010:01:01', 'GPS:GPSTimeStamp': '09:00:00' },
  });
  await write(path, { taken: at('2011-02-03T04:05:06.07', '+09:00') });
  const tags = tagsOf(path, '-e');
  expect(Object.keys(tags).filter((tag) => /^2010:/.test(tags[tag]))).toEqual(['GPS:GPSDateStamp']);
  expect(tags).toMatchObject({
    'ExifIFD:SubSecTimeOriginal': '07',
    'ExifIFD:OffsetTimeOriginal': '+09:00',
    'XMP-photoshop:DateCreated': '2011:02:03 04:05:06.07+09:00',
    'IPTC:TimeCreated': '04:05:06+09:00',
    'GPS:GPSTimeStamp': '09:00:00',
  });
  await write(path, { taken: at('2011-02-03T04:05:06', null) });
  expect((await shot(path)).taken).toEqual(at('2011-02-03T04:05:06', null));
});

describe.skipIf(!hasFfmpeg)('a video', () => {
  it('keeps UTC in QuickTime and its wall clock beside it', async () => {
    const path = await fileOf('mp4');
    await write(path, { taken: at('2021-12-16T20:48:48', '-06:00') });
    expect(tagsOf(path)).toMatchObject({
      'QuickTime:CreateDate': '2021:12:17 02:48:48',
      'Track1:MediaCreateDate': '2021:12:17 02:48:48',
      'Keys:CreationDate': '2021:12:16 20:48:48-06:00',
    });
    expect(await write(path, { taken: at('1987-06-01T12:00:00', null) })).toEqual(staged);
    expect((await shot(path)).taken).toMatchObject({ local: '1987-06-01T12:00:00', offset: null });
  });

  it('loses the position that FFmpeg wrote', async () => {
    const path = makeVideo(pathFor('a.mp4'), '-metadata', 'location=+48.2000+016.3700/');
    expect((await shot(path)).gps.lat).toBeCloseTo(48.2);
    await write(path, { gps: null });
    expect(exiftool('-a', '-GPS*', '-Location*', path)).toBe('');
  });

  it('is turned by its matrix, and cannot be mirrored', async () => {
    const path = await fileOf('mov');
    await write(path, { orientation: 6 });
    expect(await shot(path)).toMatchObject({ orientation: 6, width: 48, height: 64 });
    expect(await write(path, { orientation: 2 })).toMatchObject({ kind: 'failed' });
  });
});

it.each(['jpg', 'png', 'webp', 'tiff', 'xmp'])('%s takes every orientation', async (extension) => {
  const path = await fileOf(extension);
  for (const orientation of [6, 5, 1]) {
    expect(await write(path, { orientation })).toEqual(staged);
    expect((await shot(path)).orientation).toBe(orientation);
  }
});

const oddNames = ['-all=.jpg', '100%d/50%f.jpg', '#1 😀 e\u0301.JPG', 'wrong.png', 'wrong.heic'];
const posixNames = ['two\nlines/-o\nx.jpg', ' "$a" @b\\c*.jpg'];

it.each([...oddNames, ...(process.platform === 'win32' ? [] : posixNames)])(
  'a JPEG named %j is read and written, as is its sidecar',
  async (name) => {
    const path = pathFor(name);
    copyFileSync(await photo(), path);
    expect(await write(path, { keywords: ['a'], title: 'b' })).toEqual(staged);
    expect(await write(`${path}.xmp`, { rating: 1 })).toEqual(staged);
    expect(await write(`${path}.xmp`, { rating: 2 })).toEqual(staged);
    const expected = { keywords: ['a'], title: 'b', rating: 2, width: 96 };
    expect(await shot(path, `${path}.xmp`)).toMatchObject(expected);
  },
);

it('text too long for a JPEG segment is kept whole', async () => {
  const path = await photo();
  writeTags(path, { 'XMP-dc:Title': 'kept' });
  const caption = 'long '.repeat(20_000).trim();
  expect(await write(path, { caption })).toEqual(staged);
  expect(await shot(path)).toMatchObject({ caption, title: 'kept' });
});
