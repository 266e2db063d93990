import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cameraName } from '../../../electron/library/metadata/camera-name.ts';
import { readKeywords } from '../../../electron/library/metadata/keyword-tags.ts';
import { readPosition } from '../../../electron/library/metadata/position-tags.ts';
import { metadataBench, xmp } from '../../support/metadata-bench.ts';
import { exiftool } from '../../support/plain-exiftool.ts';

const { root, metadata, pathFor, photo, textFile, shot } = metadataBench();
const paths = 'XMP-lr:HierarchicalSubject';
const subject = 'XMP-dc:Subject';
const tagsList = 'XMP-digiKam:TagsList';

it.each([
  [{ [paths]: 'trips|föhr|2024', [subject]: ['2024', 'föhr', 'trips'] }, ['trips|föhr|2024']],
  [{ [paths]: 'föhr', [subject]: 'fo\u0308hr' }, ['föhr']],
  [{ 'IFD0:XPKeywords': 'Food; Salads' }, ['Food', 'Salads']],
  [{ [tagsList]: 'People/Ada', [subject]: ['Ada', 'sea'] }, ['People|Ada', 'sea']],
  [{ [tagsList]: 'AC/DC', [subject]: 'AC/DC' }, ['AC/DC']],
  [{ [tagsList]: 'Bands/AC/DC', [paths]: 'Bands|AC/DC' }, ['Bands|AC/DC']],
  [{ [subject]: '山'.repeat(22), 'IPTC:Keywords': '山'.repeat(21) }, ['山'.repeat(22)]],
  [{ [subject]: '豆娘', 'IPTC:Keywords': ['??', 'why?'] }, ['豆娘', 'why?']],
])('the tags %j hold the keywords %j', (tags, expected) => {
  const found = readKeywords(tags);
  expect([...found.paths, ...found.words]).toEqual(expected);
});

it.each([
  ['0', '0', undefined],
  ['', '', undefined],
  ['undef', 'undef', undefined],
  ['95', '10', undefined],
  ['51.4779', '0', { lat: 51.4779, lon: 0 }],
])('GPS tags of "%s" and "%s" are the position %j', (lat, lon, expected) => {
  expect(readPosition({ 'GPS:GPSLatitude': lat, 'GPS:GPSLongitude': lon })).toEqual(expected);
});

it.each([
  ['NIKON CORPORATION', 'NIKON D90', 'Nikon D90'],
  ['Canon', 'Canon EOS 5D', 'Canon EOS 5D'],
  ['OLYMPUS OPTICAL CO.,LTD', 'C2040Z', 'Olympus C2040Z'],
  ['EASTMAN KODAK COMPANY', 'KODAK DC240 ZOOM DIGITAL CAMERA', 'Kodak DC240'],
  ['RICOH IMAGING COMPANY, LTD.', 'PENTAX K-1', 'Pentax K-1'],
  ['samsung', 'SM-G988U', 'Samsung SM-G988U'],
  ['DJI', 'FC220', 'DJI FC220'],
  ['', '', undefined],
])('"%s" and "%s" name the camera %s', (make, model, expected) => {
  expect(cameraName(make, model)).toBe(expected);
});

describe('a photo', () => {
  it('gives its text as text, its people, and its size as displayed', async () => {
    const path = await photo({
      'XMP-dc:Title': '1.10',
      [subject]: ['007', '2024', 'true'],
      'IFD0:ImageDescription': 'OLYMPUS DIGITAL CAMERA   ',
      'IFD0:Artist': '{ready}',
      'Orientation#': 6,
      'XMP-xmp:Rating': -1,
      'XMP-xmp:Label': 'Approved',
      'XMP-iptcExt:PersonInImage': 'Ada',
      'XMP-mwg-rs:RegionName': ['Ada', 'Grace'],
    });
    expect(await shot(path)).toMatchObject({
      ...{ title: '1.10', keywords: ['007', '2024', 'true'], caption: null, creator: '{ready}' },
      ...{ rating: 0, flag: 'reject', label: 'green', people: ['Ada', 'Grace'] },
      ...{ width: 64, height: 96, orientation: 6 },
    });
  });

  it.each(['Latin', 'UTF8'])('has its IPTC read right when it is unmarked %s', async (charset) => {
    const path = await photo();
    exiftool('-overwrite_original', '-charset', `iptc=${charset}`, '-ObjectName=Hütte', path);
    expect((await shot(path)).title).toBe('Hütte');
  });

  it('gives named tags without taking a name for an option', async () => {
    const path = await photo({ 'EXIF:ISO': 100, 'XMP-exif:ISO': 200 });
    expect(await metadata.namedTags([path], ['exif:iso', 'XMP:ISO', 'execute', 'ver'])).toEqual([
      { 'exif:iso': '100', 'XMP:ISO': '200' },
    ]);
    await expect(metadata.namedTags([path], ['All='])).rejects.toThrow('not the name');
  });
});

it('names what is wrong with each bad file, and reads the good ones beside it', async () => {
  const good = await photo();
  const huge = textFile(pathFor('huge.xmp'), '');
  truncateSync(huge, 16_000_001);
  const readings = await metadata.read(
    [
      textFile(pathFor('empty.jpg'), ''),
      textFile(pathFor('text.jpg'), 'Not found'),
      textFile(pathFor('cut.jpg'), readFileSync(good).subarray(0, 30)),
      pathFor('gone.jpg'),
      huge,
      textFile(pathFor('a.jpg.json'), '{"title":'),
      good,
    ],
    'background',
  );
  const reasons = ['empty', 'not a photo', 'cut off', 'not there', '16 MB', 'not valid JSON'];
  expect(readings.map((reading) => reading.reason)).toEqual([
    ...reasons.map((reason) => expect.stringContaining(reason)),
    undefined,
  ]);
});

it("turns a photo by its sidecar's orientation", async () => {
  const path = await photo();
  const sidecar = textFile(`${path}.xmp`, xmp('<tiff:Orientation>8</tiff:Orientation>'));
  expect(await shot(path, sidecar)).toMatchObject({ orientation: 8, width: 64, height: 96 });
});

it.each(['utf8', 'utf16le'])("takes Takeout's date, place and people from %s", async (encoding) => {
  const json = JSON.stringify({
    description: 'Föhr',
    photoTakenTime: { timestamp: '1562000000' },
    geoData: { latitude: 0, longitude: 0, altitude: 0 },
    geoDataExif: { latitude: 54.7, longitude: 8.5, altitude: 3 },
    people: [{ name: 'Ada' }],
  });
  const path = await photo();
  const takeout = textFile(`${path}.json`, Buffer.from(`\ufeff${json}`, encoding));
  expect(await shot(path, takeout)).toMatchObject({
    taken: { local: '2019-07-01T18:53:20', offset: '+02:00', source: 'takeout' },
    ...{ caption: 'Föhr', gps: { lat: 54.7, lon: 8.5, alt: 3 }, people: ['Ada'] },
  });
});

it('answers a user before a scan that asked first', async () => {
  const path = await photo();
  const copy = pathFor('b.jpg');
  copyFileSync(path, copy);
  // The order is under test, not the time that a process takes to start.
  await metadata.read([copy], 'user');
  let scanned = 0;
  const scans = Array.from({ length: 60 }, () =>
    metadata.read([path], 'background').then(() => (scanned += 1)),
  );
  await scans[0];
  await metadata.read([copy], 'user');
  expect(scanned).toBeLessThan(40);
  await Promise.all(scans);
});

it.skipIf(process.platform === 'win32')('says in one sentence that Perl is missing', () => {
  const module = import.meta.resolve('../../../electron/library/metadata/metadata-access.ts');
  const script = `const { openMetadata } = await import(${JSON.stringify(module)});
    await openMetadata({ scratch: '.' }).read(['a.jpg'], 'user').catch((e) => console.log(e.message));`;
  const options = { cwd: root, env: { PATH: root }, encoding: 'utf8' };
  expect(spawnSync(process.execPath, ['--input-type=module', '-e', script], options).stdout).toBe(
    'Lightkeep needs Perl to read and write photos: install it, then try again.\n',
  );
});
