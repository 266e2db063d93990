import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { openLibrary } from '../../electron/library/library.ts';
import { batchesOf, everything, makePhotos, numbered } from './batches.ts';
import { exiftoolsOf } from './exiftool-processes.ts';
import { makeTemporaryFolder, removeFolder, snapshot } from './folders.ts';

const undo = { name: 'call', call: 'history.undo', input: {} };

/** Each gives its photos and its batch. `volume` is a second library folder, on another disk. */
export const scenarios = {
  keyword: () => ({
    files: [...numbered(4), '1.xmp', '2.xmp', 'a.gif', 'b.png'],
    action: {
      name: 'call',
      call: 'edits.apply',
      input: { selection: everything, edit: { kind: 'keywords', add: ['Sea'] } },
    },
  }),
  rename: ({ photos, volume }) => {
    const names = {
      ...{ '1.jpg': '2.jpg', '1.xmp': '2.xmp', '2.jpg': '1.jpg', '3.jpg': '4.jpg' },
      ...{ '4.jpg': 'new/4.jpg', 'old/5.jpg': 'new/deep/5.jpg', 'IMG.jpg': 'img.jpg' },
      ...{ '6.jpg': join(volume, 'far/6.jpg'), '6.xmp': join(volume, 'far/6.xmp') },
    };
    return { files: Object.keys(names), action: { name: 'move', folder: photos, names } };
  },
  import: ({ photos, card }) => {
    const items = [['a.jpg', 'a.xmp'], ['b.jpg'], ['c.gif']];
    const change = { keywords: ['Sea'] };
    const action = { name: 'copy', from: card, to: join(photos, 'new'), items, change };
    return { files: ['1.jpg'], onCard: items.flat(), action };
  },
};

function randomNumbers(seed) {
  let drawn = 0;
  return () => createHash('sha256').update(`${seed} ${drawn++}`).digest().readUInt32LE() / 2 ** 32;
}

/** Kills the process at a step or after a time, and waits for its ExifTools to notice. */
async function runProcess(libraryFolder, action, { killAtStep, killAfterMs } = {}) {
  const script = join(import.meta.dirname, 'doomed-batch.ts');
  const order = JSON.stringify({ libraryFolder, action, killAtStep });
  const stdio = ['ignore', 'pipe', 'inherit'];
  const child = spawn(process.execPath, [script, order], { stdio });
  const outcome = { steps: null, ms: 0 };
  let started;
  createInterface(child.stdout).on('line', (line) => {
    if (line !== 'started')
      Object.assign(outcome, { steps: Number(line), ms: Date.now() - started });
    else if (killAfterMs !== undefined) setTimeout(() => child.kill('SIGKILL'), killAfterMs);
    started ??= Date.now();
  });
  const [code] = await once(child, 'close');
  assert.ok(code === 0 || child.signalCode === 'SIGKILL', 'the batch ended with an error');
  while (exiftoolsOf(libraryFolder).length > 0) await sleep(20);
  return outcome;
}

const isHidden = (path) => basename(path).startsWith('.');
const hashIn = (state) => state.split(' ')[0];
const hashesOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, state]) => [path, hashIn(state)]));

/** A library on which a batch, or its undo, is killed over and over. */
export async function openKillRounds(name, seed) {
  const root = makeTemporaryFolder();
  const volume = mkdtempSync(join(existsSync('/dev/shm') ? '/dev/shm' : root, 'lightkeep-test-'));
  const [photos, card, libraryFolder] = ['photos', 'card', 'library'].map((n) => join(root, n));
  const { files, onCard = [], action } = scenarios[name]({ photos, volume, card });
  const random = randomNumbers(`${name} ${seed}`);
  await makePhotos(photos, files);
  await makePhotos(card, ['other.jpg', ...onCard]);
  await makePhotos(volume, ['other.jpg']);

  const disk = () =>
    Object.fromEntries(
      [photos, volume, card].flatMap((folder) =>
        Object.entries(snapshot(folder)).map(([path, state]) => [join(folder, path), state]),
      ),
    );

  async function withLibrary(work) {
    const library = await openLibrary(libraryFolder);
    return work(library).finally(() => library.close());
  }

  const itemsOf = ({ services }) => [...services.catalog.select(everything)];
  const idsOf = (library) => itemsOf(library).map(({ id, path }) => [id, path]);
  const before = disk();
  const ids = await withLibrary(async (library) => {
    await library.services.scanner.scan(
      await library.services.scanner.addFolders([photos, volume]),
    );
    return idsOf(library);
  });
  const wholeApply = await runProcess(libraryFolder, action);
  const after = hashesOf(disk());
  const wholeUndo = await runProcess(libraryFolder, undo);
  assert.notDeepEqual(after, hashesOf(before));
  assert.deepEqual(disk(), before);
  const known = new Set([...Object.values(hashesOf(before)), ...Object.values(after)]);

  /** Before the next start: no file is torn, and no photo's bytes are gone. */
  function checkWreck() {
    const wreck = hashesOf(disk());
    for (const [path, hash] of Object.entries(wreck)) {
      // An import's copy is whole before it is edited, and an empty file may be claiming a name.
      const whole = known.has(hash) || isHidden(path) || statSync(path).size === 0;
      assert.ok(whole, `${path} is neither old nor new`);
    }
    for (const [path, hash] of Object.entries(hashesOf(before))) {
      const kept = Object.values(wreck).includes(hash) || wreck[path] === after[path];
      assert.ok(hash === 'folder' || kept, `${path} is lost`);
    }
  }

  function checkSettled(library) {
    const now = Object.entries(hashesOf(disk())).filter(([, hash]) => hash !== 'folder');
    for (const [path, hash] of now) assert.ok(known.has(hash) && !isHidden(path), `${path} stayed`);
    const inLibrary = now.map(([path]) => path).filter((path) => !path.startsWith(card));
    const items = itemsOf(library);
    const listed = items.flatMap((item) => item.files);
    assert.deepEqual(listed.map(({ path }) => path).sort(), inLibrary.sort());
    for (const { path, size, mtimeMs } of listed) {
      assert.ok(statSync(path).size === size && Math.abs(statSync(path).mtimeMs - mtimeMs) < 1);
    }
    const old = new Set(Object.values(hashesOf(before)));
    for (const { path, files: own, keywords } of items) {
      const edited = own.filter((file) => !old.has(new Map(now).get(file.path)));
      assert.deepEqual(keywords, edited.length > 0 ? ['Sea'] : [], `the index is wrong on ${path}`);
      if (edited.length > 0 && !path.endsWith('.gif')) assert.equal(edited.length, own.length);
    }
  }

  /** Answers whether the kill came before the batch had ended. */
  async function round(during) {
    const whole = during === 'apply' ? wholeApply : wholeUndo;
    const withoutLinks = random() < 0.25;
    const instant =
      random() < 0.7
        ? { killAtStep: 1 + Math.floor(random() * whole.steps) }
        : { killAfterMs: random() * whole.ms };
    const newest = await withLibrary(async (library) => (await batchesOf(library))[0].id);
    if (during === 'undo') await withLibrary(({ call }) => call('history.redo', { id: newest }));
    const doomed = { ...(during === 'apply' ? action : undo), withoutLinks };
    const { steps } = await runProcess(libraryFolder, doomed, instant);
    checkWreck();
    if (random() < 0.25) {
      const killAtStep = 3 + Math.floor(random() * 20);
      await runProcess(libraryFolder, { name: 'open', withoutLinks }, { killAtStep });
      checkWreck();
    }
    await withLibrary(async (library) => {
      checkSettled(library);
      const [{ id, state }] = await batchesOf(library);
      const finish = state === 'partial' && random() < 0.5;
      if (finish) {
        assert.deepEqual((await library.call('history.redo', { id })).failures, []);
        assert.deepEqual(hashesOf(disk()), after);
      }
      if (state !== 'undone')
        assert.deepEqual((await library.call('history.undo', {})).failures, []);
      assert.deepEqual(disk(), before);
      checkSettled(library);
      assert.deepEqual(idsOf(library), ids);
    });
    return steps === null;
  }

  return { round, close: () => [root, volume].forEach(removeFolder) };
}
