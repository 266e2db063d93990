import { existsSync, mkdtempSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { removeFolder, snapshot } from '../../support/folders.ts';
import {
  applied,
  makeFile,
  makeMovie,
  makeSidecar,
  makeTakeout,
  namesUnder,
  planned,
} from '../../support/organising.ts';
import { found, workspace } from '../../support/workspace.ts';

const taken = '2019:11:20 23:03:07';
const byTime = '{date:%Y%m%d_%H%M%S}';
const stamp = '20191120_230307';
const rename = (template, more = {}) => ({ kind: 'rename', template, ...more });

/** Renames, and checks that a second run has nothing to do and that a rescan finds the same items. */
async function renameOnce(library, edit, selection) {
  const ids = () =>
    found(library)
      .map(({ id, files }) => [id, files.length])
      .sort();
  const before = ids();
  await applied(library, edit, selection);
  await library.services.scanner.scan();
  expect(ids()).toEqual(before);
  expect((await planned(library, edit, selection)).changes).toBe(0);
}

describe.each(['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles'])('in %s', (zone) => {
  function inZone() {
    vi.stubEnv('TZ', zone);
    onTestFinished(() => vi.unstubAllEnvs());
    return workspace();
  }

  test('photos of one second all survive, in the order of their fractions', async () => {
    const { photos, scanned } = inZone();
    for (const [name, fraction] of Object.entries({ a: '3', b: '094', c: '12' })) {
      await makePhoto(join(photos, `${name}.jpg`), {
        taken,
        tags: { SubSecTimeOriginal: fraction },
      });
    }
    const before = snapshot(photos);
    await renameOnce(await scanned(), rename(byTime));
    expect(snapshot(photos)).toEqual({
      [`${stamp}.jpg`]: before['b.jpg'],
      [`${stamp}-1.jpg`]: before['c.jpg'],
      [`${stamp}-2.jpg`]: before['a.jpg'],
    });
  });

  test('a Live Photo whose name collides takes one suffix for all its files', async () => {
    const { photos, scanned } = inZone();
    await makePhoto(join(photos, 'A.png'), { taken });
    await makePhoto(join(photos, 'IMG_1.JPG'), { taken });
    makeMovie(join(photos, 'IMG_1.MOV'), '2019-11-20T21:03:06Z');
    for (const name of ['IMG_1.AAE', 'IMG_O1.AAE']) makeFile(join(photos, name));
    for (const name of ['IMG_1.xmp', 'IMG_1.JPG.xmp']) makeSidecar(join(photos, name));
    await renameOnce(await scanned(), rename(byTime));
    const endings = ['AAE', 'JPG', 'JPG.AAE', 'JPG.xmp', 'MOV', 'xmp'];
    expect(namesUnder(photos)).toEqual([
      ...endings.map((end) => `${stamp}-1.${end}`),
      `${stamp}.png`,
    ]);
  });

  test('swaps and case changes work, names that differ in case collide, and titles are made safe', async () => {
    const { photos, scanned } = inZone();
    const titles = {
      a: 'b',
      b: 'a',
      IMG: 'img',
      c: 'Same',
      d: 'same',
      e: '../x',
      f: 'a:b?',
      g: 'CON',
    };
    for (const [name, title] of Object.entries({ ...titles, h: 'x'.repeat(400) })) {
      await makePhoto(join(photos, `${name}.JPG`), { taken });
      makeSidecar(join(photos, `${name}.xmp`), title);
    }
    const before = snapshot(photos);
    const library = await scanned();
    await renameOnce(library, rename('{title}'));
    const stems = {
      a: 'b',
      b: 'a',
      IMG: 'img',
      c: 'Same',
      d: 'same-1',
      e: '_x',
      f: 'a_b_',
      g: 'CON_',
    };
    const expected = Object.entries({ ...stems, h: 'x'.repeat(150) }).flatMap(([old, stem]) =>
      ['JPG', 'xmp'].map((end) => [`${stem}.${end}`, before[`${old}.${end}`]]),
    );
    expect(snapshot(photos)).toEqual(Object.fromEntries(expected));
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  });
});

test.each([
  ['{date}_{name}', {}, 'Trip/2019-11-20_a.jpg'],
  ['{name}_{seq:2}', {}, 'Trip/a_01.jpg'],
  ['{folder}/{date:%Y}/{name}', {}, 'Trip/2019/a.jpg'],
  ['{date:%Y}/{folder}_{seq}', {}, '2019/Trip_1.jpg'],
  ['{name}/{date:%Y}', {}, 'a/2019.jpg'],
  ['{tag:Model}/{camera}', {}, 'Nikon D90/Nikon D90.jpg'],
  ['trip/@eaDir/{name}', {}, 'Trip/@eaDir_/a.jpg'],
  ['{folder}-{name}', { to: 'Best' }, 'Best/Trip-a.jpg'],
])('%s does not feed on its own result', async (template, { to }, expected) => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'Trip/a.jpg'), { taken, camera: 'Nikon D90' });
  await renameOnce(await scanned(), rename(template, { to: to && join(photos, to) }));
  expect(namesUnder(photos)).toEqual([expected]);
});

test('no photo takes the stem of a stray sidecar or of a file that the catalogue lacks', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'a.jpg'), { taken });
  const library = await scanned();
  for (const name of ['CAFE\u0301.JPG', 'café-1.xmp', 'café-2.mov', 'café-3.jpg.json']) {
    makeFile(join(photos, name));
  }
  const { rows, notes } = await planned(library, rename('café'));
  expect(rows[0].effect.moves[0].to).toBe(join(photos, 'café-4.jpg'));
  expect(rows[0].note).toContain('is taken');
  expect(notes).toEqual([expect.stringContaining('would share a name')]);
});

test('a file that appears after the plan is not overwritten', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'a.jpg'), { taken });
  const library = await scanned();
  const { id } = await planned(library, rename('b'));
  makeFile(join(photos, 'b.jpg'), 'late');
  expect((await library.call('plans.apply', { id })).failures).toHaveLength(1);
  expect(namesUnder(photos)).toEqual(['a.jpg', 'b.jpg']);
  expect(readFileSync(join(photos, 'b.jpg'), 'utf8')).toBe('late');
});

test('guessed dates, dates that a name alone holds, and missing values are left out with a reason', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'scan.jpg'));
  await makePhoto(join(photos, '2014-03-09 18.22.41.jpg'));
  makeMovie(join(photos, '20211216_204810.mp4'), '2021-12-17T02:48:48Z');
  const library = await scanned();
  expect((await planned(library, rename('{date}'))).reasons).toEqual([
    expect.stringContaining('only in its name'),
    expect.stringContaining('only in its name'),
    expect.stringContaining('only a guess'),
  ]);
  expect((await planned(library, rename('{date}', { includeGuesses: true }))).changes).toBe(3);
  expect((await planned(library, rename(byTime))).changes).toBe(2);
  expect((await planned(library, rename('{city}'))).reasons[0]).toContain('{city|Unknown}');
});

test('Takeout JSON follows in its own convention, and an edited copy follows its original', async () => {
  const { photos, scanned } = workspace();
  const long = `${'x'.repeat(36)}.jpg`;
  for (const name of ['IMG_1(1).jpg', 'IMG_2.jpg', 'IMG_2-edited.jpg', long]) {
    await makePhoto(join(photos, name));
  }
  makeTakeout(join(photos, 'IMG_1.jpg(1).json'), '2001-01-01T12:00:00Z');
  makeTakeout(join(photos, 'IMG_2.jpg.json'), '2002-01-01T12:00:00Z');
  makeTakeout(join(photos, `${long}.suppl.json`), '2003-01-01T12:00:00Z');
  const library = await scanned();
  const alone = await planned(library, rename('{date:%Y}'), { query: 'name:IMG_2.jpg' });
  expect(alone.reasons).toEqual([expect.stringContaining('IMG_2-edited.jpg')]);
  await renameOnce(library, rename('{date:%Y}'));
  expect(namesUnder(photos)).toEqual([
    '2001.jpg',
    '2001.jpg.json',
    '2002-edited.jpg',
    '2002.jpg',
    '2002.jpg.json',
    '2003.jpg',
    '2003.jpg.supplemental-metadata.json',
  ]);
  expect(found(library).map((item) => item.taken.source)).toEqual(Array(4).fill('takeout'));
});

test('emptied folders go, and come back on undo', async () => {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'DCIM/100/a.jpg'), { taken });
  const before = snapshot(photos);
  const library = await scanned();
  await applied(library, rename('{date:%Y/%m}/{name}'));
  expect(Object.keys(snapshot(photos))).toEqual(['2019', '2019/11', '2019/11/a.jpg']);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
});

async function moveOut(target) {
  const { photos, scanned } = workspace();
  await makePhoto(join(photos, 'a.jpg'), { taken });
  await makePhoto(join(photos, 'a.png'), { taken: '2001:01:01 00:00:00' });
  await makePhoto(join(photos, 'more/a.jpg'), { taken: '2022:01:01 00:00:00', seed: 'other' });
  const before = snapshot(photos);
  const library = await scanned();
  const known = () => found(library).map(({ id, previewKey, status }) => [id, previewKey, status]);
  const items = known();
  const plan = await planned(library, { kind: 'move', to: target });
  expect(plan.notes).toContain(`${target} will be added to the library's folders.`);
  expect(existsSync(target)).toBe(false);
  await library.call('plans.apply', { id: plan.id });
  expect(namesUnder(target)).toEqual(['a-1.jpg', 'a.jpg', 'a.png']);
  expect(known()).toEqual(items);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
  expect(known()).toEqual(items);
  expect(library.services.scanner.folders().map(({ path }) => path)).toEqual([photos]);
}

test('photos moved out of the library stay the same items, in a new library folder', async () => {
  await moveOut(join(workspace().root, 'elsewhere'));
});

test('photos move to another volume and back', async ({ skip }) => {
  skip(!existsSync('/dev/shm') || statSync('/dev/shm').dev === statSync(workspace().root).dev);
  const volume = mkdtempSync('/dev/shm/lightkeep-test-');
  onTestFinished(() => removeFolder(volume));
  await moveOut(join(volume, 'elsewhere'));
});

test('templates are saved by name, and one with a mistake is refused', async () => {
  const library = await workspace().open();
  await library.call('templates.save', { name: 'Mine', template: byTime });
  await expect(library.call('templates.save', { name: 'Bad', template: '{x' })).rejects.toThrow(
    'never closed',
  );
  expect(await library.call('templates.list', {})).toEqual([{ name: 'Mine', template: byTime }]);
  await library.call('templates.delete', { name: 'Mine' });
  expect(await library.call('templates.list', {})).toEqual([]);
});
