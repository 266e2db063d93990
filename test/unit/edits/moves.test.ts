import { move, planMoves } from '../../support/chosen-steps.ts';
import fs, { appendFileSync, chmodSync, existsSync, mkdirSync, mkdtempSync } from 'node:fs';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { addKeyword, batchesOf, catalogued, makePhotos, numbered } from '../../support/batches.ts';
import { removeFolder, snapshot } from '../../support/folders.ts';
import { poseAs } from '../../support/other-system.ts';
import { found, workspace } from '../../support/workspace.ts';

async function libraryOf(names) {
  const space = workspace();
  await makePhotos(space.photos, names);
  const library = await space.scanned();
  return { ...space, library, before: snapshot(space.photos) };
}

function replaceInFs(name, replacement) {
  const original = fs[name];
  const spy = vi.spyOn(fs, name).mockImplementation((...args) => replacement(original, ...args));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

const refusal = (code) => Object.assign(new Error(code), { code });
const renamed = (files, names) =>
  Object.fromEntries(Object.entries(files).map(([name, state]) => [names[name] ?? name, state]));

test('for Windows, a move makes no second name, and waits for a file that is held open', async () => {
  const { library, photos, before } = await libraryOf(['1.jpg']);
  let [refusals, links] = [2, 0];
  replaceInFs('linkSync', () => (links += 1));
  replaceInFs('renameSync', (original, ...args) => {
    if (refusals-- > 0) throw refusal('EBUSY');
    return original(...args);
  });
  poseAs('win32');
  expect(await move(library, photos, { '1.jpg': '2.jpg' })).toMatchObject({ done: 1 });
  expect([snapshot(photos), links]).toEqual([renamed(before, { '1.jpg': '2.jpg' }), 0]);
});

describe.each(['with', 'without'])('on a disk %s hard links', (links) => {
  const noLinks = () =>
    replaceInFs('linkSync', () => {
      throw refusal('EPERM');
    });

  test('chains, swaps and changes of case move each item whole, and it keeps its id', async () => {
    const { library, photos, before } = await libraryOf([...numbered(5), '1.xmp', 'IMG.jpg']);
    if (links === 'without') noLinks();
    const ids = found(library).map(({ id }) => id);
    const names = {
      ...{ '1.jpg': '2.jpg', '1.xmp': '2.xmp', '2.jpg': '1.jpg' },
      ...{ '3.jpg': '4.jpg', '4.jpg': '5.jpg', '5.jpg': '6.jpg', 'IMG.jpg': 'img.jpg' },
    };
    expect(await move(library, photos, names)).toMatchObject({ done: 6, failures: [] });
    expect(snapshot(photos)).toEqual(renamed(before, names));
    expect(found(library).map(({ id }) => id)).toEqual(ids);
    expect(found(library)[0].files.map(({ path }) => path)).toEqual(
      ['2.jpg', '2.xmp'].map((name) => join(photos, name)),
    );
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
    await library.call('history.redo', {});
    expect(snapshot(photos)).toEqual(renamed(before, names));
  });

  test('a file that appears at the last instant is not overwritten, and its item stays whole', async () => {
    const { library, photos, before } = await libraryOf(['a.jpg', 'a.xmp', 'b.jpg']);
    replaceInFs('linkSync', (link, from, to) => {
      if (to === join(photos, 'x.xmp')) writeFileSync(to, 'a stranger');
      if (links === 'without') throw refusal('EPERM');
      link(from, to);
    });
    const names = { 'a.jpg': 'x.jpg', 'a.xmp': 'x.xmp', 'b.jpg': 'y.jpg' };
    const { done, failures } = await move(library, photos, names);
    expect([done, failures.map(({ path }) => path)]).toEqual([1, [join(photos, 'a.jpg')]]);
    expect(readFileSync(join(photos, 'x.xmp'), 'utf8')).toBe('a stranger');
    expect(snapshot(photos)).toEqual({
      ...renamed(before, { 'b.jpg': 'y.jpg' }),
      'x.xmp': expect.any(String),
    });
  });
});

test('a file that appeared after the plan stops the chain behind it, and nothing else', async () => {
  const { library, photos } = await libraryOf(numbered(3));
  const plan = await planMoves(library, photos, {
    '1.jpg': '2.jpg',
    '2.jpg': 'x.jpg',
    '3.jpg': 'y.jpg',
  });
  writeFileSync(join(photos, 'x.jpg'), '');
  const before = snapshot(photos);
  const { failures } = await library.call('plans.apply', { id: plan.id });
  expect(failures.map(({ message }) => message)).toEqual(
    ['x.jpg', '2.jpg'].map((name) => `Not moved: another file is called ${join(photos, name)}.`),
  );
  expect(snapshot(photos)).toEqual(renamed(before, { '3.jpg': 'y.jpg' }));
});

test('a ring in which one file cannot be placed goes back whole', async () => {
  const { library, photos, before } = await libraryOf(numbered(3));
  let placed = 0;
  replaceInFs('linkSync', (link, from, to) => {
    if (++placed === 3) throw refusal('ENOENT');
    link(from, to);
  });
  const result = await move(library, photos, {
    '1.jpg': '2.jpg',
    '2.jpg': '3.jpg',
    '3.jpg': '1.jpg',
  });
  expect([result.batchId, result.failures.length]).toEqual([null, 3]);
  expect(snapshot(photos)).toEqual(before);
});

test('any mapping of names, colliding or not, loses no file and undoes exactly', async () => {
  const files = numbered(7);
  const { library, photos, before } = await libraryOf(files);
  const target = fc.constantFrom(...numbered(9), 'new/1.jpg', 'new/deep/1.jpg', '1.JPG');
  const targets = fc.array(target, { minLength: 7, maxLength: 7 });
  const contents = (state) =>
    Object.values(state)
      .filter((value) => value !== 'folder')
      .sort();
  const property = fc.asyncProperty(targets, async (chosen) => {
    const names = Object.fromEntries(files.map((name, index) => [name, chosen[index]]));
    const { batchId } = await move(library, photos, names);
    const after = snapshot(photos);
    expect(contents(after)).toEqual(contents(before));
    expect(catalogued(library, photos)).toEqual(
      Object.keys(after).filter((name) => after[name] !== 'folder'),
    );
    if (batchId !== null) await library.call('history.undo', { id: batchId });
    expect(snapshot(photos)).toEqual(before);
  });
  await fc.assert(property, { seed: 5, numRuns: 60, endOnFailure: true });
});

test('emptied folders go and come back as they were; made folders go on undo', async () => {
  const { library, photos } = await libraryOf(['old/trip/a.jpg', 'kept/b.jpg', 'c.jpg']);
  chmodSync(join(photos, 'old/trip'), 0o750);
  const { mode } = statSync(join(photos, 'old/trip'));
  writeFileSync(join(photos, 'kept/notes.txt'), 'mine');
  mkdirSync(join(photos, 'empty'));
  const before = snapshot(photos);
  const names = { 'old/trip/a.jpg': '2019/11/a.jpg', 'kept/b.jpg': 'empty/b.jpg' };
  await move(library, photos, names);
  expect(['old', 'kept', '2019/11/a.jpg'].map((name) => existsSync(join(photos, name)))).toEqual([
    false,
    true,
    true,
  ]);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
  expect(statSync(join(photos, 'old/trip')).mode).toBe(mode);
});

test('a destination outside the library joins it until undo, and a library folder is never removed', async () => {
  const { library, photos, root, before } = await libraryOf(['a.jpg']);
  const [{ id }] = found(library);
  const outside = join(root, 'sorted');
  await move(library, photos, { 'a.jpg': join(outside, '2019/a.jpg') }, outside);
  expect(found(library)).toMatchObject([{ id, folder: outside }]);
  expect(existsSync(photos)).toBe(true);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
  expect(existsSync(outside)).toBe(false);
  expect(library.services.scanner.folders().map(({ path }) => path)).toEqual([photos]);
  expect(found(library)).toMatchObject([{ id, folder: photos }]);
});

test.runIf(existsSync('/dev/shm'))(
  'a move to another volume keeps bytes, time and mode',
  async () => {
    const { library, photos, before } = await libraryOf(['a.jpg', 'a.xmp']);
    const volume = mkdtempSync('/dev/shm/lightkeep-test-');
    onTestFinished(() => removeFolder(volume));
    chmodSync(join(photos, 'a.jpg'), 0o440);
    const names = { 'a.jpg': join(volume, 'a.jpg'), 'a.xmp': join(volume, 'a.xmp') };
    await move(library, photos, names, volume);
    expect([snapshot(photos), snapshot(volume)]).toEqual([{}, before]);
    expect(statSync(join(volume, 'a.jpg')).mode & 0o777).toBe(0o440);
    await library.call('history.undo', {});
    expect([snapshot(photos), snapshot(volume)]).toEqual([before, {}]);
  },
);

test('undoing a rename leaves a file that changed or moved on, and says which', async () => {
  const { library, photos } = await libraryOf(numbered(3));
  const { batchId } = await move(library, photos, {
    '1.jpg': 'a.jpg',
    '2.jpg': 'b.jpg',
    '3.jpg': 'c.jpg',
  });
  appendFileSync(join(photos, 'a.jpg'), 'more');
  const later = await move(library, photos, { 'b.jpg': 'z.jpg' });
  const { failures } = await library.call('history.undo', { id: batchId });
  expect(failures).toEqual([
    { path: join(photos, 'a.jpg'), message: expect.stringContaining('has changed since') },
    {
      path: join(photos, 'b.jpg'),
      message: expect.stringContaining(`Batch ${later.batchId} has moved`),
    },
  ]);
  expect(Object.keys(snapshot(photos))).toEqual(['3.jpg', 'a.jpg', 'z.jpg']);
  expect((await batchesOf(library))[1]).toMatchObject({ state: 'partial', failures: 2 });
});

test('an edit is undone under the name that later batches gave the file', async () => {
  const { library, photos, before } = await libraryOf(['a.jpg', 'b.jpg']);
  const { batchId } = await addKeyword(library, 'Sea');
  await move(library, photos, { 'a.jpg': 'b.jpg', 'b.jpg': 'a.jpg' });
  await move(library, photos, { 'b.jpg': 'deep/c.jpg' });
  expect(await library.call('history.undo', { id: batchId })).toMatchObject({
    done: 2,
    failures: [],
  });
  expect(snapshot(photos)).toEqual({
    'a.jpg': before['b.jpg'],
    deep: 'folder',
    'deep/c.jpg': before['a.jpg'],
  });
  await library.call('history.undo', {});
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
});

test('a sidecar made after a rename follows when the rename is undone', async () => {
  const { library, photos, before } = await libraryOf(['a.gif']);
  const { batchId } = await move(library, photos, { 'a.gif': 'b.gif' });
  await addKeyword(library, 'Sea');
  await library.call('history.undo', { id: batchId });
  expect(catalogued(library, photos)).toEqual(['a.gif', 'a.gif.xmp']);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
});
