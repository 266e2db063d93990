import { copy, move } from '../../support/chosen-steps.ts';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import {
  addKeyword,
  batchesOf,
  makeHeavyPhoto,
  makePhotos,
  numbered,
} from '../../support/batches.ts';
import { exiftoolsOf } from '../../support/exiftool-processes.ts';
import { snapshot } from '../../support/folders.ts';
import { canMount, fillDisk, mountSmallDisk } from '../../support/small-disk.ts';
import { found, workspace } from '../../support/workspace.ts';

const full = expect.stringContaining('the disk is full');

/** Holds the first batch up between staging and renaming, until `resume` is called. */
function pauseAfterStaging({ services: { metadata } }) {
  const { stage } = metadata;
  const [reached, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
  metadata.stage = async (requests) => {
    const staged = await stage(requests);
    reached.resolve();
    await resumed.promise;
    return staged;
  };
  return { reached: reached.promise, resume: resumed.resolve };
}

describe.runIf(canMount)('on a full disk', () => {
  test('the photos that fit are edited, in turn, and the one that does not is named', async () => {
    const { photos, scanned } = workspace();
    mountSmallDisk(photos, 4000);
    await makeHeavyPhoto(join(photos, 'large.jpg'), 900);
    for (const name of numbered(4)) await makeHeavyPhoto(join(photos, name), 400);
    const free = fillDisk(photos, 250_000);
    const before = snapshot(photos);
    const library = await scanned();

    const { done, failures } = await addKeyword(library, 'Sea');
    expect([done, failures]).toEqual([4, [{ path: join(photos, 'large.jpg'), message: full }]]);
    expect(Object.keys(snapshot(photos))).toEqual(Object.keys(before));
    expect(snapshot(photos)['large.jpg']).toBe(before['large.jpg']);

    free();
    expect((await library.call('history.redo', { id: 1 })).done).toBe(1);
    const freeAgain = fillDisk(photos, 0);
    const edited = snapshot(photos);
    expect((await library.call('history.undo', {})).failures.map((f) => f.message)).toEqual(
      Array(5).fill(full),
    );
    expect(snapshot(photos)).toEqual(edited);
    freeAgain();
    await library.call('history.undo', {});
    expect({ ...snapshot(photos), '.filler': before['.filler'] }).toEqual(before);
  });

  test('a move or a copy to it leaves each item whole on one side', async () => {
    const { root, photos, scanned } = workspace();
    const disk = join(root, 'disk');
    mountSmallDisk(disk, 100);
    await makePhotos(photos, ['a.jpg', 'a.aae', 'b.jpg']);
    writeFileSync(join(photos, 'a.aae'), Buffer.alloc(200_000, 1));
    const before = snapshot(photos);
    const library = await scanned();
    const failures = [{ path: join(photos, 'a.jpg'), message: full }];

    const copied = await copy(library, photos, disk, [['a.jpg', 'a.aae'], ['b.jpg']]);
    expect([copied.failures, readdirSync(disk)]).toEqual([failures, ['b.jpg']]);
    await library.call('history.undo', {});
    const names = Object.fromEntries(Object.keys(before).map((name) => [name, join(disk, name)]));
    expect((await move(library, photos, names)).failures).toEqual(failures);
    expect([readdirSync(disk), { ...snapshot(photos), ...snapshot(disk) }]).toEqual([
      ['b.jpg'],
      before,
    ]);
  });

  test('no photo changes while its undo data cannot be stored', async () => {
    const { photos, libraryFolder, scanned } = workspace();
    const journal = join(libraryFolder, 'journal');
    mountSmallDisk(journal, 2000);
    await makePhotos(photos, numbered(3));
    const before = snapshot(photos);
    const library = await scanned();
    const { reached, resume } = pauseAfterStaging(library);
    const batch = addKeyword(library, 'Sea');
    await reached;
    const free = fillDisk(journal, 0);
    resume();
    await expect(batch).rejects.toThrow('the disk is full');
    await expect(addKeyword(library, 'Sand')).rejects.toMatchObject({
      kind: 'unavailable',
      message: full,
    });
    expect(snapshot(photos)).toEqual(before);

    free();
    expect((await library.call('history.redo', {})).done).toBe(3);
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  });
});

test.skipIf(process.platform === 'win32')(
  'read-only files and folders are named, and the rest go on',
  async () => {
    const { photos, scanned } = workspace();
    await makePhotos(photos, ['a.jpg', 'shut/b.jpg', 'c.jpg', 'c.xmp', 'd.jpg']);
    const at = (name) => join(photos, name);
    for (const name of ['a.jpg', 'c.xmp', 'shut']) chmodSync(at(name), 0o555);
    const before = snapshot(photos);
    const library = await scanned();
    const shut = { path: at('shut/b.jpg'), message: `The folder ${at('shut')} is read-only.` };
    expect((await addKeyword(library, 'Sea')).failures).toEqual([
      { path: at('a.jpg'), message: 'The file is read-only.' },
      shut,
      { path: at('c.xmp'), message: 'The file is read-only.' },
    ]);
    const { failures } = await move(library, photos, {
      'shut/b.jpg': 'b.jpg',
      'a.jpg': 'shut/a.jpg',
    });
    expect(failures.map(({ message }) => message)).toEqual([shut.message, shut.message]);
    expect(snapshot(photos)).toEqual({ ...before, 'd.jpg': expect.any(String) });
    expect(found(library, 'keyword:Sea')).toHaveLength(1);
    chmodSync(at('shut'), 0o755);
  },
);

test.runIf(process.platform === 'linux')(
  'when ExifTool dies, its files are named and can be tried again',
  async () => {
    const { photos, libraryFolder, scanned } = workspace();
    await makePhotos(photos, numbered(40));
    const before = snapshot(photos);
    const library = await scanned();
    const batch = addKeyword(library, 'Sea');
    while (!readdirSync(photos).some((name) => name.startsWith('.'))) await sleep(1);
    for (const pid of exiftoolsOf(libraryFolder)) process.kill(pid, 'SIGKILL');

    const { done, failures, batchId } = await batch;
    const now = snapshot(photos);
    const untouched = numbered(40).filter((name) => now[name] === before[name]);
    expect(Object.keys(now)).toEqual(Object.keys(before));
    expect(failures.map(({ path }) => path).sort()).toEqual(
      untouched.map((name) => join(photos, name)).sort(),
    );
    expect(Math.min(done, failures.length)).toBeGreaterThan(0);
    expect((await library.call('history.redo', { id: batchId })).done).toBe(failures.length);
    await library.call('history.undo', {});
    expect(snapshot(photos)).toEqual(before);
  },
);

test('Cancel stops between photos; the batch can be finished, and undone', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, numbered(110));
  const before = snapshot(photos);
  const library = await scanned();
  const { reached, resume } = pauseAfterStaging(library);
  const batch = addKeyword(library, 'Sea');
  await reached;
  library.services.tasks.cancelAll();
  resume();
  const { done, cancelled } = await batch;
  expect([cancelled, done > 0 && done < 110]).toEqual([true, true]);
  expect(Object.keys(snapshot(photos))).toEqual(Object.keys(before));
  expect(found(library, 'keyword:Sea')).toHaveLength(done);
  expect(await batchesOf(library)).toMatchObject([{ state: 'partial' }]);
  expect((await library.call('history.redo', {})).done).toBe(110 - done);
  await library.call('history.undo', {});
  expect(snapshot(photos)).toEqual(before);
});

test('a second process leaves a live batch alone, waits its turn, and builds on it', async () => {
  const { photos, scanned, open, lightkeep } = workspace();
  await makePhotos(photos, numbered(3));
  const before = snapshot(photos);
  const [first, second] = [await scanned(), await open()];
  const { reached, resume } = pauseAfterStaging(first);
  const batch = addKeyword(first, 'Sea');
  await reached;
  const staged = snapshot(photos);
  const waiting = addKeyword(second, 'Sand');
  expect(await lightkeep('history')).toMatchObject({ code: 0, stderr: '' });
  expect(second.services.tasks.list()).toMatchObject([
    { label: expect.stringContaining('Waiting') },
  ]);
  expect(snapshot(photos)).toEqual(staged);
  resume();
  expect(await Promise.all([batch, waiting])).toMatchObject([{ done: 3 }, { done: 3 }]);
  expect(found(first, 'keyword:Sea keyword:Sand')).toHaveLength(3);
  const undos = await Promise.all([lightkeep('undo'), lightkeep('undo')]);
  expect(undos.map(({ code }) => code)).toEqual([0, 0]);
  expect(snapshot(photos)).toEqual(before);
});
