import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openLibrary } from '../../../electron/library/library.ts';
import { facetNames } from '../../../shared/api/browse.ts';
import { termFor } from '../../../shared/query/terms.ts';
import { saveItems } from '../../support/catalog-items.ts';
import { makeTemporaryFolder, removeFolder } from '../../support/folders.ts';
import { found } from '../../support/workspace.ts';

const root = makeTemporaryFolder();
const photos = join(root, 'Pictures');
const items = {
  scan: {
    name: 'scan 100%.tif',
    taken: '1962-05-01T00:00:00',
    keywords: ['Italy', 'AC/DC'],
    people: ['Adam'],
  },
  reset: {
    name: 'P1.jpg',
    taken: '2000-01-01T00:03:00',
    camera: 'Canon EOS 5D',
    status: 'unreadable',
  },
  rome: {
    name: ['IMG_1234.JPG', 'IMG_1234.NEF', 'IMG_1234.xmp'],
    directory: 'Holidays/Città',
    taken: '2019-06-30T23:59:59.5',
    keywords: ['Places|Italy|Rome', 'Places|Italy', 'R&D'],
    people: ['Ada Lovelace'],
    title: 'Föhr Straße',
    rating: 5,
    label: 'red',
    flag: 'pick',
    camera: 'Canon EOS 5D Mark II',
    lens: 'EF50mm f/1.8',
    iso: 3200,
    focal: 50,
    aperture: 1.8,
    gps: { lat: 41.9, lon: 12.5 },
  },
  beach: {
    name: ['IMG_1(1).heic', 'IMG_1(1).mov'],
    directory: 'Holidays',
    taken: '2019-08-15T18:00:00',
    caption: 'Golden beaches, 海边的豆娘 🌊',
    keywords: ['Places|Italyland', 'say "hi"'],
    rating: 4,
    lens: '150.0 mm f/2.8',
    iso: 1600,
    focal: 150,
    aperture: 2.8,
    city: 'São Paulo',
    country: 'Brasil',
    gps: { lat: -17, lon: 179.99 },
  },
  clip: {
    name: 'clip.mp4',
    directory: 'Holidays 2',
    taken: '2019-08-16T00:00:00',
    kind: 'video',
    status: 'missing',
    gps: { lat: -17, lon: -179.99 },
  },
  guess: {
    name: 'x.nef',
    directory: 'away',
    taken: '2020-02-02T00:00:00',
    timeSource: 'mtime',
    kind: 'raw',
  },
  future: { name: 'f.jpg', taken: '2999-01-02T00:00:00', lens: '50.0 mm f/1.4', flag: 'reject' },
};
const all = Object.keys(items).join(' ');
let library;
let ids;

beforeAll(async () => {
  library = await openLibrary(join(root, 'library'));
  ids = saveItems(library, photos, Object.values(items));
  const { db } = library.services;
  db.prepare('UPDATE directories SET online = 0 WHERE path = ?').run(join(photos, 'away'));
  db.prepare('INSERT INTO duplicate_items VALUES (?), (999)').run(ids[0]);
});

afterAll(async () => {
  await library.close();
  removeFolder(root);
});

const matching = (query) =>
  found(library, query)
    .map(({ id }) => Object.keys(items)[ids.indexOf(id)])
    .join(' ');

test.each([
  ['', all],
  ['""', all],
  ['beach', 'beach'],
  ['FOHR strasse', 'rome'],
  ['"golden beach"', 'beach'],
  ['"beaches golden"', ''],
  ['"italy r"', 'rome'],
  ['豆娘', 'beach'],
  ['🌊', 'beach'],
  ['lovel', 'rome'],
  ['sao', 'beach'],
  ['img_12', 'rome'],
  ['%', 'scan'],
  ['?', ''],
  ['title:fohr', 'rome'],
  ['caption:fohr', ''],
  ['keyword:"Places|Italy"', 'rome'],
  ['keyword:places', 'rome beach'],
  ['keyword:italy', 'scan rome'],
  ['keyword:=italy', 'scan'],
  ['keyword:Ital*', 'scan rome beach'],
  ['keyword:"Ital*"', ''],
  ['keyword:AC/DC OR keyword:R&D', 'scan rome'],
  [termFor('keyword', 'say "hi"'), 'beach'],
  ['name:IMG_12*', 'rome'],
  ['name:img_1234', 'rome'],
  ['name:IMG_1(1).heic', 'beach'],
  ['name:?.*', 'guess future'],
  ['name:[a-z]*', ''],
  ['folder:Holidays', 'rome beach'],
  ['folder:holidays/citta', 'rome'],
  ['folder:Pictures', all],
  ['folder:tmp', ''],
  [termFor('folder', join(photos, 'Holidays')), 'rome beach'],
  [termFor('path', join(photos, 'Holidays/Città/IMG_1234.NEF')), 'rome'],
  [termFor('path', join(photos, 'IMG_1234.NEF')), ''],
  ['date:2019', 'rome beach clip'],
  ['date:2019-06..2019-08-15', 'rome beach'],
  ['date:2019-6-30T23:59:59', 'rome'],
  ['date:>2019-06', 'beach clip guess future'],
  ['date:<2019-08-16', 'scan reset rome beach'],
  ['date:..1999', 'scan'],
  ['rating:>=4', 'rome beach'],
  ['rating:>4', 'rome'],
  ['label:red|blue', 'rome'],
  ['flag:none date:>2019', 'guess'],
  ['person:Ada', 'rome'],
  ['person:Ada*', 'scan rome'],
  ['camera:canon', 'reset rome'],
  ['camera:="canon eos 5d"', 'reset'],
  ['lens:50mm', 'rome future'],
  ['iso:>1600', 'rome'],
  ['focal:24..70mm', 'rome'],
  ['aperture:<f/2.8', 'rome'],
  ['place:"sao paulo"', 'beach'],
  ['near:41.95,12.5,10km', 'rome'],
  ['near:41.95,12.5,5km', ''],
  ['near:-17,180,2km', 'beach clip'],
  ['area:-20,179,-10,-179', 'beach clip'],
  ['area:-20,-179,50,179', 'rome'],
  ['kind:video|raw', 'clip guess'],
  ['ext:.NEF', 'rome guess'],
  ['has:gps no:keywords', 'clip'],
  ['has:caption OR has:title', 'rome beach'],
  ['has:live', 'beach'],
  ['no:date', 'guess'],
  ['is:offline', 'guess'],
  ['is:missing', 'clip'],
  ['is:unreadable', 'reset'],
  ['is:duplicate', 'scan'],
  ['is:implausible', 'reset future'],
  ['id:1,3,4294967298', 'scan rome'],
  ['-camera:canon date:<2020', 'scan beach clip'],
  ['-(date:2019 OR kind:raw) -is:implausible', 'scan'],
  ['kind:video OR rating:5 camera:canon', 'rome clip'],
])('the query %s finds: %s', (query, expected) => {
  expect(matching(query)).toBe(expected);
});

test('a folder is found by a relative path, and through a link', () => {
  const holidays = join(photos, 'Holidays');
  mkdirSync(holidays, { recursive: true });
  symlinkSync(holidays, join(root, 'link'), 'junction');
  expect(matching(termFor('folder', `./${relative('.', holidays)}`))).toBe('rome beach');
  expect(matching(termFor('folder', join(root, 'link')))).toBe('rome beach');
  expect(matching(termFor('path', join(root, 'link/IMG_1(1).mov')))).toBe('beach');
});

test.each(facetNames)('each line of the %s facet counts what its term finds', async (facet) => {
  const flatten = (lines) => lines.flatMap((line) => [line, ...flatten(line.children)]);
  for (const query of ['', 'date:2019']) {
    const lines = flatten(await library.call('browse.facet', { query, facet }));
    expect(lines).not.toEqual([]);
    for (const { term, count } of lines) {
      expect(found(library, `${query} ${term}`), term).toHaveLength(count);
    }
  }
});
