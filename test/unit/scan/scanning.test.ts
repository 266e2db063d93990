import { once } from 'node:events';
import { appendFileSync, copyFileSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { spawnLightkeep } from '../../support/command-line.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { copyCorpus, corpus, filesUnder, snapshot } from '../../support/folders.ts';
import { exiftool } from '../../support/plain-exiftool.ts';
import { layoutOf, put, sidecarTitled } from '../../support/scanning.ts';
import { found, workspace } from '../../support/workspace.ts';

const posix = process.platform !== 'win32';

async function manyPhotos(photos, count) {
  const picture = readFileSync(await makePhoto(join(photos, '0.jpg')));
  for (let n = 1; n < count; n++) put(join(photos, `day ${n % 5}`, `${n}.jpg`), picture);
}

test('a rescan reads only what changed, and no scan writes to the folder', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'a.jpg'));
  await makePhoto(join(photos, 'b.jpg'));
  put(join(photos, 'a.xmp'), sidecarTitled('First'));
  const before = snapshot(photos);
  const library = await scanned();
  const { scanner } = library.services;
  const [a, b] = found(library);
  expect(await scanner.scan()).toMatchObject({ files: 3, read: 0 });
  expect(snapshot(photos)).toEqual(before);

  put(join(photos, 'a.xmp'), sidecarTitled('The second'));
  await makePhoto(join(photos, 'b.jpg'), { seed: 'other', width: 50 });
  expect(await scanner.scan()).toMatchObject({ files: 3, read: 2 });
  const now = (item) => library.services.catalog.get(item.id);
  expect(now(a)).toMatchObject({ title: 'The second', previewKey: a.previewKey });
  expect(now(b).width).toBe(50);
  expect(now(b).previewKey).not.toBe(b.previewKey);

  rmSync(join(photos, 'a.xmp'));
  await scanner.scan();
  expect(now(a).title).toBeNull();
  expect(layoutOf(library, photos)).toEqual(['a.jpg', 'b.jpg']);
});

test.runIf(posix)(
  'a date shifted by another program that keeps size and time is noticed',
  async () => {
    const { photos, scanned } = workspace();
    const path = await makePhoto(join(photos, 'a.jpg'), { taken: '2019:01:01 10:00:00' });
    const shift = () => exiftool('-P', '-overwrite_original', '-DateTimeOriginal+=1', path);
    shift();
    const library = await scanned();
    shift();
    await library.services.scanner.scan();
    expect(found(library)[0].taken.local).toBe('2019-01-01T12:00:00');
  },
);

test.runIf(posix)('odd names are read; hidden, system and foreign files are left out', async () => {
  const { photos, scanned } = workspace();
  const picture = readFileSync(await makePhoto(join(photos, 'A.JPG')));
  const odd = ['-x.jpg', '100%d "it\'s".jpg', 'e\u0301 🌋.jpg', 'two\nlines.jpg', 'wrong.png'];
  const skipped = ['._A.JPG', '.lightkeep-1.jpg', '.hidden/a.jpg', '@eaDir/a.jpg', 'notes.txt'];
  for (const name of [...odd, ...skipped, '$RECYCLE.BIN/a.jpg', 'Previews.lrdata/a.jpg']) {
    put(join(photos, name), picture);
  }
  expect(layoutOf(await scanned(), photos)).toEqual(['A.JPG', ...odd].sort());
});

test.runIf(process.platform === 'linux')(
  'a name that is not Unicode is a problem by name',
  async () => {
    const { photos, scanned } = workspace();
    const path = await makePhoto(join(photos, 'a.jpg'));
    copyFileSync(path, Buffer.from(join(photos, 'caf\xe9.jpg'), 'latin1'));
    const { problems } = await (await scanned()).call('problems.list', { offset: 0, limit: 9 });
    expect(problems).toMatchObject([{ reason: expect.stringContaining('not valid Unicode') }]);
  },
);

test.runIf(posix)('links lead to each photo once, and loops end', async () => {
  const { root, photos, scanned } = workspace();
  await makePhoto(join(photos, 'real/a.jpg'));
  await makePhoto(join(root, 'outside/b.jpg'));
  const links = {
    'photos/real/up': photos,
    'photos/above': root,
    'photos/alias': join(photos, 'real'),
    'photos/again.jpg': join(photos, 'real/a.jpg'),
    'photos/out': join(root, 'outside'),
    'photos/out2': join(root, 'outside'),
    'photos/self': join(photos, 'self'),
    'outside/back': photos,
    'outside/round': join(root, 'outside'),
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(root, link));
  expect(layoutOf(await scanned(), photos)).toEqual(['out/b.jpg', 'real/a.jpg']);
});

test('an unreadable file is listed with its reason until it is mended', async () => {
  const { photos, lightkeep, open } = workspace();
  await makePhoto(join(photos, 'good.jpg'));
  const empty = put(join(photos, 'empty.jpg'), '');
  put(join(photos, 'metadata.json'), '{ broken');
  const { code, stdout, stderr } = await lightkeep('scan', photos);
  expect([code, stdout]).toEqual([0, 'Scanned 3 files: 3 read, 1 unreadable.\n']);
  expect(stderr).toMatch(/empty\.jpg: .*empty/);

  const library = await open();
  expect(layoutOf(library, photos)).toEqual(['empty.jpg (unreadable)', 'good.jpg']);
  await makePhoto(empty);
  await library.call('problems.retry', {});
  expect(layoutOf(library, photos)).toEqual(['empty.jpg', 'good.jpg']);
  expect(library.services.scanner.problems()).toEqual([]);
});

test('Takeout JSON speaks for its photo and the edited copy, whichever comes first', async () => {
  const { photos, scanned } = workspace();
  const long = 'Screenshot of the harbour on a very long summer evening.jpg';
  const json = JSON.stringify({
    description: 'Boats',
    photoTakenTime: { timestamp: '1560000000' },
  });
  for (const name of ['IMG_1.jpg', 'IMG_1-edited.jpg', long]) await makePhoto(join(photos, name));
  put(join(photos, 'IMG_1.jpg.supplemental-metadata.json'), json);
  put(join(photos, 'IMG_1.jpg(1).json'), json);
  const library = await scanned();
  await makePhoto(join(photos, 'IMG_1(1).jpg'));
  put(join(photos, `${long.slice(0, 46)}.json`), json);
  await library.services.scanner.scan();
  const said = found(library).map(({ caption, taken }) => [caption, taken.source]);
  expect(said).toEqual(Array(4).fill(['Boats', 'takeout']));
});

test('a file that grows while it is read is stored as it ends up', async () => {
  const { photos, open } = workspace();
  const path = join(photos, 'a.jpg');
  const whole = readFileSync(await makePhoto(path, { taken: '2019:01:01 10:00:00' }));
  put(path, whole.subarray(0, 10));
  const library = await open();
  const { scanner, metadata } = library.services;
  const { read } = metadata;
  vi.spyOn(metadata, 'read').mockImplementationOnce(async (...request) => {
    const readings = await read(...request);
    appendFileSync(path, whole.subarray(10));
    return readings;
  });
  expect(await scanner.scan(await scanner.addFolders([photos]))).toMatchObject({ problems: [] });
  expect(found(library)).toMatchObject([{ status: 'ok', taken: { source: 'exif' } }]);
});

test('photos appear while a scan runs; a cancelled one keeps them, and the next goes on', async () => {
  const { photos, open } = workspace();
  await manyPhotos(photos, 900);
  const library = await open();
  const { scanner, catalog, tasks } = library.services;
  const scanning = scanner.scan(await scanner.addFolders([photos]));
  while (catalog.count('') === 0) await setTimeout(1);
  tasks.cancelAll();
  expect(await scanning).toMatchObject({ cancelled: true });
  const kept = catalog.count('');
  expect(kept).toBeLessThan(900);
  expect(await scanner.scan()).toMatchObject({ read: 900 - kept, cancelled: false });
  expect(catalog.count('')).toBe(900);
});

test('after a kill, two scans at once finish the work with each photo once', async () => {
  const { photos, libraryFolder, lightkeep, open } = workspace();
  await manyPhotos(photos, 600);
  const library = await open();
  const { catalog, scanner } = library.services;
  const child = spawnLightkeep(libraryFolder, ['scan', photos]);
  const closed = once(child, 'close');
  while (catalog.count('') === 0) await setTimeout(5);
  child.kill('SIGKILL');
  await closed;
  const [other] = await Promise.all([lightkeep('scan'), scanner.scan()]);
  expect(other).toMatchObject({ code: 0, stderr: '' });
  expect(
    found(library)
      .map(({ path }) => path)
      .sort(),
  ).toEqual(filesUnder(photos));
});

test.runIf(corpus)('every real photo and sidecar belongs to exactly one item', async () => {
  const { photos, scanned } = workspace();
  for (const part of ['sidecars', 'motion']) copyCorpus(part, join(photos, part));
  const library = await scanned();
  const owned = found(library).flatMap(({ files }) => files.map(({ path }) => path));
  const orphan = join(photos, 'sidecars/orientation/photo.6.sidecar.jpg.xmp');
  expect([...owned, orphan].sort()).toEqual(filesUnder(photos));
  expect(layoutOf(library, photos)).toContain('motion/IMG_7943.HEIC + motion/IMG_7943_HEVC.MOV');
});
