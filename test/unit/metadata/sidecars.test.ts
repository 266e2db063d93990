import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { destinationsOf } from '../../../electron/library/metadata/destinations.ts';
import { metadataBench, xmp } from '../../support/metadata-bench.ts';

const { photo, textFile, shot, write, edit } = metadataBench();
const kinds = {
  jpg: ['image', 'JPEG'],
  gif: ['image', 'GIF'],
  raf: ['raw', 'RAF'],
  mov: ['video', 'MOV'],
  xmp: ['sidecar', 'XMP'],
  json: ['takeout', 'JSON'],
};
const rating = { rating: 1 };

it.each([
  ['a.jpg', rating, {}, 'a.jpg', true],
  ['a.jpg a.jpg.xmp', rating, {}, 'a.jpg a.jpg.xmp', true],
  ['a.raf', rating, {}, '+a.xmp', false],
  ['a.raf a.raf.xmp a.xmp', rating, {}, 'a.raf.xmp a.xmp', false],
  ['a.jpg a.raf', rating, {}, 'a.jpg +a.xmp', false],
  ['a.gif', rating, {}, '+a.gif.xmp', false],
  ['a.jpg', rating, { sidecarsOnly: true }, '+a.jpg.xmp', false],
  ['a.jpg a.mov', rating, { unsuitable: ['a.mov'] }, 'a.jpg +a.jpg.xmp', false],
  ['a.jpg a.mov', { orientation: 6 }, {}, 'a.jpg', true],
  ['a.jpg a.raf', { comment: 'x' }, {}, 'a.jpg', true],
  ['a.jpg a.jpg.json', { caption: 'x' }, {}, 'a.jpg', true],
  ['a.jpg a.jpg.json', { caption: null }, {}, 'a.jpg +a.jpg.xmp', false],
])('a change to %s of %j with %j goes to %s', (names, change, options, expected, inStep) => {
  const files = names.split(' ').map((path) => {
    const [role, format] = kinds[path.split('.').at(-1)];
    return { path, role, format };
  });
  const where = destinationsOf(files, change, { sidecarsOnly: false, ...options });
  const created = where.newSidecar ? [`+${where.newSidecar}`] : [];
  expect([...where.files, ...where.sidecars, ...created].join(' ')).toBe(expected);
  expect(where.stale.length === 0).toBe(inStep);
});

const described = {
  ...{ 'XMP-dc:Subject': 'old', 'XMP-dc:Description': 'Hut', 'XMP-dc:Title': 'Alps' },
  ...{ 'XMP-exif:GPSLatitude': 47, 'XMP-exif:GPSLongitude': 11, 'XMP-xmp:Label': 'Red' },
};

it('a sidecar keeps removals in force over a file that is never rewritten', async () => {
  const path = await photo(described);
  const bytes = readFileSync(path);
  const removals = { keywords: [], caption: null, gps: null, label: null };
  const files = await edit(await edit([path], removals, true), { rating: 3 }, true);
  expect(await shot(...files)).toMatchObject({ ...removals, rating: 3, title: 'Alps' });
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

it("another program's partial sidecar hides nothing, and keeps its own fields", async () => {
  const path = await photo(described);
  const body = `<darktable:history_end>7</darktable:history_end><xmp:Rating>2</xmp:Rating>
    <dc:description><rdf:Alt><rdf:li xml:lang="x-default"/></rdf:Alt></dc:description>
    <dc:creator><rdf:Seq/></dc:creator>
    <dc:subject><rdf:Bag><rdf:li>new</rdf:li></rdf:Bag></dc:subject>`;
  const sidecar = textFile(`${path}.xmp`, xmp(body));
  const expected = { rating: 2, caption: 'Hut', gps: { lat: 47, lon: 11 } };
  expect(await shot(path, sidecar)).toMatchObject({ ...expected, keywords: ['new', 'old'] });
  await edit([path, sidecar], { keywords: [] });
  expect(await shot(path, sidecar)).toMatchObject({ ...expected, keywords: [] });
  expect(readFileSync(sidecar, 'utf8')).toContain('<darktable:history_end>7<');
});

it("what was removed does not come back from Takeout's JSON", async () => {
  const path = await photo();
  const json = {
    ...{ photoTakenTime: { timestamp: '1562000000' }, description: 'Hut' },
    ...{ geoData: { latitude: 47, longitude: 11 }, people: [{ name: 'Ada' }, { name: 'Grace' }] },
  };
  const takeout = textFile(`${path}.json`, JSON.stringify(json));
  const fewer = await edit([path, takeout], { people: ['Ada'] });
  const files = await edit(fewer, { caption: null, gps: null });
  expect(await shot(...files)).toMatchObject({ caption: null, gps: null, people: ['Ada'] });
});

it('a sidecar that is cut off is left as it is', async () => {
  const text = xmp('<darktable:history_end>7</darktable:history_end>').slice(0, -60);
  const sidecar = textFile(`${await photo()}.xmp`, text);
  expect(await write(sidecar, { rating: 1 })).toMatchObject({ kind: 'failed' });
  expect(readFileSync(sidecar, 'utf8')).toBe(text);
});
