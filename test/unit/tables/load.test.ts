import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { dateIn } from '../../../electron/library/exchange/tables/date-cells.ts';
import { columnNames } from '../../../shared/table-columns.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { copyCorpus, corpus, snapshot } from '../../support/folders.ts';
import { exiftool, tagsOf } from '../../support/plain-exiftool.ts';
import { put } from '../../support/scanning.ts';
import { found, workspace } from '../../support/workspace.ts';

async function loader(space) {
  const library = await space.scanned();
  const table = join(space.root, 'table');
  /** For each row of the plan, the new values or the reason for the skip. */
  async function planned(content, options) {
    if (content !== undefined) put(table, content);
    const edit = { kind: 'load', table, ...options };
    const { id } = await library.call('plans.create', { selection: { ids: [] }, edit });
    const rows = await library.call('plans.rows', { id, show: 'all', offset: 0, limit: 1000 });
    return rows.map(({ effect }) => effect.after ?? effect.reason);
  }
  return { ...space, library, table, planned };
}

async function onePhoto(tags) {
  const space = workspace();
  await makePhoto(join(space.photos, 'a.jpg'), { taken: '2019:11:20 14:03:07', tags });
  return loader(space);
}

test('a table changes nothing until applied, empty cells never, and undo is exact', async () => {
  const { photos, table, library, lightkeep } = await onePhoto({ 'XMP-dc:Title': 'Kept' });
  const before = snapshot(photos);
  put(table, 'path,title,caption,keywords\na.jpg,,"\'=1+1\nagain",007; A|B\nnone.jpg,x,,\n');
  expect((await lightkeep('load', table)).stdout).toContain('Row 3: No photo in the library');
  expect(snapshot(photos)).toEqual(before);
  expect(await lightkeep('load', table, '--apply')).toMatchObject({ code: 0 });
  expect(tagsOf(join(photos, 'a.jpg'))).toMatchObject({
    'XMP-dc:Title': 'Kept',
    'XMP-dc:Description': '=1+1\nagain',
  });
  expect(found(library)[0].keywords).toEqual(['A|B', '007']);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
});

test('a table reads the same however it was saved', async () => {
  const { planned } = await onePhoto();
  const clean = 'path,title,lat,lon,taken\na.jpg,Hütte,41.9,-12.5,2020-03-25T18:30:00\n';
  const saved = [
    clean,
    `\uFEFF${clean.replaceAll('\n', '\r\n')}`,
    iconv.encode(clean, 'windows-1252'),
    iconv.encode(clean.replaceAll(',', '\t'), 'utf16'),
    iconv.encode(clean, 'utf16be'),
    clean.replace('-12.5', '(12.5)'),
    clean.replace('-12.5', '12.5-'),
    Buffer.concat([Buffer.from('caf\xe9\n', 'latin1'), Buffer.from(clean)]),
    'sep=;\nPath;Title;Latitude;Longitude;Date\na.jpg;Hütte;41,9;-12,5;25.03.2020 18:30\n;;;;\n',
    'My photos,,,,\n\npath, title, lat, lon, taken\na.jpg, "Hütte", 41.9, -12.5, 3/25/20 6:30 PM',
    `SourceFile,XMP:Title,GPSLatitude,GPSLongitude,DateTimeOriginal
./a.jpg,Hütte,"41 deg 54' 0.00"" N","12 deg 30' 0.00"" W",2020:03:25 18:30:00`,
    '[{"path":"a.jpg","title":"Hütte","gps":{"lat":41.9,"lon":-12.5},"taken":{"local":"2020-03-25T18:30:00"}}]',
  ];
  const taken = { local: '2020-03-25T18:30:00', offset: null };
  for (const content of saved) {
    const change = { title: 'Hütte', gps: { lat: 41.9, lon: -12.5 }, taken };
    expect(await planned(content), String(content)).toMatchObject([change]);
  }
});

test.each([
  ['2019:11:20 14:03:07.25+02:00', '2019-11-20T14:03:07.25', '+02:00'],
  ['2019-11-20T14:03:07Z', '2019-11-20T14:03:07', '+00:00'],
  ['20191120T140307', '2019-11-20T14:03:07', undefined],
  ['20/11/2019 14:03', '2019-11-20T14:03', undefined],
  ['Wednesday, November 20, 2019 at 12:03 AM', '2019-11-20T00:03', undefined],
  ['20-Nov-87', '1987-11-20', undefined],
  ['43789.5', '2019-11-20T12:00:00', undefined],
])('%s is a date', (cell, local, offset) => {
  expect(dateIn(cell, 'dmy')).toEqual({ local, offset });
});

test('an ambiguous or broken table is refused with the cause', async () => {
  const { planned } = await onePhoto();
  const refusals = [
    ['path,taken\na.jpg,01/02/2024\n', /"01\/02\/2024" \(row 2\).* ambiguous/],
    ['path,taken\na.jpg,13/02/2024\nb.jpg,02/13/2024', /day first.*month/],
    ['title,rating\nx,1\n', /no column headed "path"/],
    ['path,title,Title\na.jpg,x,y\n', /for one field/],
    ['path,title\na.jpg,"cut', /quotation mark in row 2/],
    ['[{"path":"a.jpg",', /not valid JSON/],
    ['PK\x03\x04', /workbook/],
    ['', /is empty/],
  ];
  for (const [content, cause] of refusals) await expect(planned(content)).rejects.toThrow(cause);
  expect(await planned(refusals[0][0], { dateOrder: 'mdy' })).toMatchObject([
    { taken: { local: '2024-01-02T14:03:07' } },
  ]);
});

test('a row that cannot be trusted is skipped whole, by its number', async () => {
  const { planned } = await onePhoto();
  const skips = [
    ['path,title,rating\na.jpg,x,seven', /Row 2: "seven" under rating/],
    ['path,taken\na.jpg,2019-02-30', /is not a date/],
    ['path,lat,lon\na.jpg,91,0', /is not a latitude/],
    ['path,lat\na.jpg,41', /needs both/],
    ['path,lat,lon\na.jpg,41,9,12,5', /more cells than there are headings/],
    ['path,title\na.jpg,x\na.jpg,y', /Row 2 and row 3 give it different values/],
  ];
  for (const [content, reason] of skips) {
    expect(await planned(content)).toEqual([expect.stringMatching(reason)]);
  }
  expect(await planned('path,taken\na.jpg,11/20/2019 14:03')).toEqual([]);
});

test("of ExifTool's table only the edited cells count, and flat keywords keep their paths", async () => {
  const { photos, planned } = await onePhoto({
    'XMP-lr:HierarchicalSubject': ['Places|Rome', 'old'],
    'XMP-dc:Subject': ['Rome', 'old'],
    'XMP-dc:Description': 'A fountain',
    ImageDescription: 'OLYMPUS DIGITAL CAMERA',
  });
  const [row] = JSON.parse(exiftool('-j', photos));
  const edited = JSON.stringify([{ ...row, Subject: ['Rome', 'new'], Title: 'T' }]);
  expect(await planned(edited.replace('"T"', '1.10'))).toEqual([
    { title: '1.10', keywords: ['Places|Rome', 'new'] },
  ]);
});

test.runIf(corpus)("a table of real photos, ours or ExifTool's, plans no change", async () => {
  const space = workspace();
  for (const part of ['metadata', 'sidecars', 'trip']) copyCorpus(part, join(space.photos, part));
  const { photos, library, table, planned } = await loader(space);
  const fields = [...columnNames, 'DateTimeOriginal', 'IPTC:Keywords'];
  for (const format of ['csv', 'json']) {
    await library.call('tables.export', { selection: { query: '' }, format, fields, path: table });
    expect(await planned()).toEqual([]);
  }
  for (const options of [['-csv'], ['-j', '-G1', '-n']]) {
    const plan = await planned(exiftool(...options, '-r', '--ext', 'gpx', photos));
    expect(plan).toEqual([expect.stringContaining('No photo in the library')]);
  }
});
