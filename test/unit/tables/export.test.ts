import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import {
  guarded,
  listIn,
  listText,
  unguarded,
} from '../../../electron/library/exchange/tables/cell-text.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { snapshot } from '../../support/folders.ts';
import { tagsOf } from '../../support/plain-exiftool.ts';
import { workspace } from '../../support/workspace.ts';

const caption = '<img src=x onerror=alert(1)> & "more"';

async function album() {
  const space = workspace();
  const tags = {
    'XMP-dc:Title': '=SUM(A1)',
    'XMP-dc:Description': caption,
    'XMP-dc:Subject': ['Rivera, Sam', 'a;b'],
    'XMP:GPSLatitude': '-38.7',
    'XMP:GPSLongitude': '-9.13',
    OffsetTimeOriginal: '+02:00',
    Software: '@home',
  };
  const a = await makePhoto(join(space.photos, 'a.jpg'), { taken: '2019:11:20 14:03:07', tags });
  const b = await makePhoto(join(space.photos, 'b.jpg'), { taken: '2020:01:01 10:00:00' });
  const library = await space.scanned();
  async function exported(format, fields, path = join(space.root, 'table')) {
    await library.call('tables.export', { selection: { query: '' }, format, fields, path });
    return readFileSync(path, 'utf8');
  }
  return { ...space, a, b, exported };
}

function textsIn(xml) {
  const texts = {};
  const parser = new SaxesParser();
  let name;
  parser.on('opentag', (tag) => Object.assign(texts, tag.attributes) && (name = tag.name));
  parser.on('text', (text) => text.trim() && (texts[name] = text));
  parser.write(xml).close();
  return texts;
}

test('any text and any list come back from a cell, which is never a formula', async () => {
  const text = fc.string({ unit: fc.constantFrom(..."'=+-@\t ;\\a") });
  const entries = fc.array(text.map((entry) => entry.trim()).filter(Boolean));
  const property = fc.property(text, entries, (cell, list) => {
    expect(guarded(cell)).not.toMatch(/^\s*[=+\-@\t]/);
    expect(unguarded(guarded(cell))).toBe(cell);
    expect(listIn(listText(list))).toEqual(list);
  });
  await fc.assert(property, { seed: 7, numRuns: 500 });
});

test('CSV and JSON hold the chosen fields and tags', async () => {
  const { a, b, exported, lightkeep } = await album();
  const fields = ['path', 'title', 'keywords', 'taken', 'lat', 'Software'];
  const { stdout } = await lightkeep('export', '', '--format', 'csv', '--fields', fields.join());
  expect(await exported('csv', fields)).toMatch(/^\uFEFFpath,.*\r\n/);
  expect(parse(stdout, { bom: true })).toEqual([
    fields,
    [a, "'=SUM(A1)", 'Rivera, Sam; a\\;b', '2019-11-20T14:03:07+02:00', '-38.7', "'@home"],
    [b, '', '', '2020-01-01T10:00:00', '', ''],
  ]);
  const [first, second] = JSON.parse(await exported('json', fields));
  expect(first).toMatchObject({ title: '=SUM(A1)', keywords: ['Rivera, Sam', 'a;b'], lat: -38.7 });
  expect(second).toEqual({ path: b, taken: '2020-01-01T10:00:00' });
});

test('GPX, KML and GeoJSON list the positioned photos, with captions as plain text', async () => {
  const { exported } = await album();
  const time = '2019-11-20T12:03:07Z';
  const waypoint = { lat: '-38.7', lon: '-9.13', time, name: '=SUM(A1)', desc: caption };
  expect(textsIn(await exported('gpx'))).toMatchObject(waypoint);
  expect(textsIn(await exported('kml'))).toMatchObject({
    coordinates: '-9.13,-38.7',
    when: time,
    description: '&lt;img src=x onerror=alert(1)&gt; &amp; "more"',
  });
  expect(JSON.parse(await exported('geojson', ['name'])).features).toEqual([
    {
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [-9.13, -38.7] },
      properties: { name: 'a.jpg' },
    },
  ]);
});

test('the flags for copies make copies, and are refused without --copies', async () => {
  const { root, lightkeep } = await album();
  const shared = join(root, 'shared');
  expect(await lightkeep('export', '', '--strip', 'gps')).toMatchObject({ code: 2, stdout: '' });
  const flags = ['--copies', shared, '--strip', 'gps', '--size', '48'];
  expect(await lightkeep('export', 'has:gps', ...flags)).toMatchObject({ code: 0 });
  const tags = tagsOf(join(shared, 'a.jpg'));
  expect(tags['File:ImageWidth']).toBe(48);
  expect(Object.keys(tags).join()).not.toContain('GPS');
});

test('a wrong request is refused, and overwrites nothing', async () => {
  const { a, root, photos, exported } = await album();
  const before = snapshot(photos);
  await expect(exported('csv', undefined, a)).rejects.toThrow('Choose another name');
  await expect(exported('csv', ['-if'], join(photos, 't.csv'))).rejects.toThrow('not the name of');
  await expect(exported('gpx', ['title'])).rejects.toThrow('GPX has no fields');
  await expect(exported('csv', undefined, join(root, 'no/t.csv'))).rejects.toThrow('is not there');
  expect(snapshot(photos)).toEqual(before);
});
