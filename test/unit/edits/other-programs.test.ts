import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addKeyword, everything, makePhotos, planKeyword } from '../../support/batches.ts';
import { makePhoto } from '../../support/fixtures.ts';
import {
  applied,
  makeFile,
  makeSidecar,
  makeTakeout,
  namesUnder,
  planned,
} from '../../support/organising.ts';
import { exiftool, tagsOf, writeTags } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

const taken = '2019:11:20 14:03:07';
const subjectsOf = (path) => [tagsOf(path)['XMP-dc:Subject'] ?? []].flat().sort();
const addOutside = (path, keyword) => exiftool('-overwrite_original', `-Subject+=${keyword}`, path);

/** A TIFF that calls itself a DNG is a RAW to every program. */
async function makeRaw(path, tags = {}) {
  const tiff = await makePhoto(`${path}.tiff`, {
    tags: { DNGVersion: '1.4.0.0', DateTimeOriginal: taken, ...tags },
  });
  renameSync(tiff, path);
  return path;
}

test('a keyword that another program adds to the JPEG of a pair is shown, and survives the next edit', async () => {
  const { photos, scanned } = workspace();
  await makeRaw(join(photos, 'a.dng'), { Subject: 'old' });
  const jpeg = await makePhoto(join(photos, 'a.jpg'), { taken });
  const library = await scanned();
  await applied(library, { kind: 'keywords', add: ['first'], remove: ['old'] });
  addOutside(jpeg, 'theirs');
  await library.services.scanner.scan();
  expect(found(library).map(({ keywords }) => keywords.sort())).toEqual([['first', 'theirs']]);
  await addKeyword(library, 'second');
  expect(subjectsOf(jpeg)).toEqual(['first', 'second', 'theirs']);
});

test('a keyword that another program adds to the second sidecar survives the next edit', async () => {
  const { photos, scanned } = workspace();
  await makeRaw(join(photos, 'a.dng'), { Subject: 'old' });
  const sidecars = ['a.dng.xmp', 'a.xmp'].map((name) => makeSidecar(join(photos, name), 'Hut'));
  const library = await scanned();
  await applied(library, { kind: 'keywords', remove: ['old'] });
  addOutside(sidecars[1], 'theirs');
  await addKeyword(library, 'ours');
  expect(sidecars.map(subjectsOf)).toEqual(Array(2).fill(['ours', 'theirs']));
});

test('a value that a sidecar cleared stays away only until another program writes a new one', async () => {
  const { photos, scanned } = workspace();
  const raw = await makeRaw(join(photos, 'a.dng'), { 'XMP:Title': 'Old' });
  const library = await scanned();
  await applied(library, { kind: 'set', values: { title: '' } });
  expect(found(library)).toMatchObject([{ title: null }]);
  writeTags(raw, { 'XMP:Title': 'New' });
  await library.services.scanner.scan();
  expect(found(library)).toMatchObject([{ title: 'New' }]);
});

test("a comment and a title go to a RAW's JPEG in one edit", async () => {
  const { photos, scanned } = workspace();
  await makeRaw(join(photos, 'a.dng'));
  await makePhoto(join(photos, 'a.jpg'), { taken });
  const library = await scanned();
  await applied(library, { kind: 'set', values: { title: 'Hut', comment: 'Cold' } });
  expect(found(library)).toMatchObject([{ title: 'Hut', comment: 'Cold' }]);
});

test("a position is removed from an edited copy that has it from its original's JSON", async () => {
  const { photos, scanned } = workspace();
  for (const name of ['a.jpg', 'a-edited.jpg']) await makePhoto(join(photos, name));
  makeTakeout(join(photos, 'a.jpg.json'), '2019-07-01T10:00:00Z', {
    geoData: { latitude: 47, longitude: 11 },
  });
  const library = await scanned();
  await applied(library, { kind: 'remove-position' }, { query: 'name:a-edited.jpg' });
  expect(found(library, 'has:gps').map(({ name }) => name)).toEqual(['a.jpg']);
});

test('the plan to remove a position says which file will keep it', async () => {
  const { photos, scanned } = workspace();
  await makeRaw(join(photos, 'a.dng'), { 'GPSLatitude*': 47, 'GPSLongitude*': 11 });
  const { rows } = await planned(await scanned(), { kind: 'remove-position' });
  expect(rows).toMatchObject([{ note: 'a.dng is not rewritten, and still holds the position.' }]);
});

test('an edit takes in a sidecar that no scan has seen, and a plan made before it is refused', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg']);
  const library = await scanned();
  const { id } = await planKeyword(library, 'ours');
  writeTags(makeSidecar(join(photos, 'a.jpg.xmp')), { Subject: 'theirs' });
  expect(await library.call('plans.apply', { id })).toMatchObject({ done: 0, failures: [{}] });
  const second = makeSidecar(join(photos, 'a.xmp'));
  await applied(library, { kind: 'keywords', add: ['ours'] });
  expect(subjectsOf(second)).toEqual(['ours', 'theirs']);
});

test('sidecars and settings go with a rename, whenever they arrived, and come back on undo', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg']);
  const library = await scanned();
  makeSidecar(join(photos, 'a.xmp'));
  const { id } = await planned(library, { kind: 'rename', template: 'b' });
  makeFile(join(photos, 'a.jpg.pp3'));
  await library.call('plans.apply', { id });
  expect(namesUnder(photos)).toEqual(['b.jpg', 'b.jpg.pp3', 'b.xmp']);
  makeSidecar(join(photos, 'b.jpg.xmp'));
  await library.call('history.undo', {});
  expect(namesUnder(photos)).toEqual(['a.jpg', 'a.jpg.pp3', 'a.jpg.xmp', 'a.xmp']);
  expect(found(library)[0].files).toHaveLength(4);
});

test('no photo is renamed or moved into the place of one that is missing', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, ['a.jpg', 'lost.jpg', 'other/lost.jpg']);
  const library = await scanned();
  rmSync(join(photos, 'lost.jpg'));
  await library.services.scanner.scan();
  await applied(library, { kind: 'rename', template: 'lost' }, { query: 'name:a.jpg' });
  await applied(library, { kind: 'move', to: photos });
  expect(namesUnder(photos)).toEqual(['lost-1.jpg', 'lost-2.jpg']);
  expect(found(library, 'is:missing')).toHaveLength(1);
});

test("a shift moves a sidecar's ModifyDate where that was the capture time, and only there", async () => {
  const { photos, scanned } = workspace();
  const later = '2023:01:01 09:00:00';
  for (const [name, modified] of [
    ['a', taken],
    ['b', later],
  ]) {
    await makePhoto(join(photos, `${name}.jpg`), { taken });
    writeTags(makeSidecar(join(photos, `${name}.xmp`)), {
      DateTimeOriginal: taken,
      ModifyDate: modified,
    });
  }
  await applied(await scanned(), { kind: 'shift-dates', by: '1h' });
  const modified = ['a.xmp', 'b.xmp'].map(
    (name) => tagsOf(join(photos, name))['XMP-xmp:ModifyDate'],
  );
  expect(modified).toEqual(['2019:11:20 15:03:07', later]);
});

test("both of an iPhone's adjustment files are exported with their photo", async () => {
  const { root, photos, scanned } = workspace();
  await makePhotos(photos, ['IMG_1.jpg', 'IMG_1.aae', 'IMG_O1.aae']);
  const folder = join(root, 'copies');
  await (await scanned()).call('copies.export', { selection: everything, folder });
  expect(namesUnder(folder)).toEqual(['IMG_1.aae', 'IMG_1.jpg', 'IMG_1.jpg.aae']);
});
