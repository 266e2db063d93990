import pLimit from 'p-limit';
import type { FileRecord } from '../../metadata/file-record.ts';
import { glanceAt } from '../disk/file-state.ts';
import { flushFoldersOf } from '../disk/flushing.ts';
import type { Entry, Rewrite, Side, WriteWork } from '../journal/entry.ts';
import { alongside } from './companions.ts';
import { sourcesAreThere } from './copying.ts';
import { inGroups } from './groups.ts';
import { indexRewrites, rereadChanged } from './indexing.ts';
import { lossOf, Recorder, sealStaged } from './recording.ts';
import { otherSide, prepareRestore, restoreNow } from './restoring.ts';
import type { Run } from './run.ts';
import { sidecarNote, stage, type Staging, type Subject } from './staging.ts';
import { subjectOf } from './subjects.ts';
import { requireUntouched, swapIn, withTemporaries, type Swap } from './swapping.ts';

type WriteEntry = Entry<WriteWork>;

/** Flushes that wait together share the disk's commit, and others are hashed meanwhile. */
const itemsAtOnce = 3;

/** An item whose new files are checked and on the disk, beside the old ones. */
interface Ready {
  entry: WriteEntry;
  swaps: (Swap & { rewrite: Rewrite; record?: FileRecord })[];
  notes: [path: string, message: string][];
}

function isRecorded(entry: WriteEntry): boolean {
  return entry.state === 'applied' || entry.state === 'undone';
}

async function readyStaged(run: Run, staging: Staging, recorder: Recorder): Promise<Ready> {
  const { entry, staged, unsuitable } = staging;
  const { keepModificationTime } = run.services.settings.get();
  const ready: Ready = { entry, swaps: [], notes: [] };
  for (const [path, reason] of unsuitable) ready.notes.push([path, sidecarNote(staging, reason)]);
  for (const [index, file] of staged.entries()) {
    const sealed = await sealStaged(staging, file, keepModificationTime);
    const rewrite = await recorder.record(entry.seq, index, file, sealed);
    const { seen } = file;
    const loss = lossOf(file, sealed);
    if (loss) ready.notes.push([file.path, loss]);
    ready.swaps.push({
      ...file,
      rewrite,
      ...(seen ? { kind: 'replace', seen } : { kind: 'make' }),
    });
  }
  entry.work.rewrites = ready.swaps.map(({ rewrite }) => rewrite);
  return ready;
}

/** Brings the entry's paths up to date with the renames of later batches. */
function followRenames({ journal, tick }: Run, entry: WriteEntry): void {
  const { work } = entry;
  const main = journal.trail.follow(work.path, entry.tick);
  let moved = main !== work.path;
  for (const rewrite of work.rewrites) {
    const absent = rewrite.before === null && entry.state === 'undone';
    const path = absent
      ? alongside(rewrite.path, work.path, main)
      : journal.trail.follow(rewrite.path, entry.tick);
    moved ||= path !== rewrite.path;
    rewrite.path = path;
  }
  work.path = main;
  if (moved) entry.tick = tick;
}

async function readyRecorded(
  run: Run,
  entry: WriteEntry,
  side: Side,
  temporaryBeside: (path: string) => string,
): Promise<Ready> {
  const ready: Ready = { entry, swaps: [], notes: [] };
  followRenames(run, entry);
  for (const rewrite of entry.work.rewrites) {
    const swap = await prepareRestore(run, entry, rewrite, side, temporaryBeside);
    if (swap) ready.swaps.push({ ...swap, rewrite });
  }
  return ready;
}

/** All of an item's files, or none. */
async function swapItem(run: Run, { entry, swaps }: Ready, side: Side): Promise<boolean> {
  const swapped: Rewrite[] = [];
  try {
    if (swaps.length > 1) swaps.forEach(requireUntouched);
    for (const swap of swaps) {
      await swapIn(swap);
      swapped.push(swap.rewrite);
    }
    return true;
  } catch (error) {
    run.fail(entry, error);
  }
  try {
    await restoreNow(run, entry, swapped, otherSide(side));
    entry.phase = null;
  } catch (error) {
    // It keeps its phase, so that settling looks at it again.
    run.services.log.error(`${entry.work.path} is changed only in part`, error);
  }
  return false;
}

async function writeGroup(
  run: Run,
  group: WriteEntry[],
  temporaryBeside: (path: string) => string,
) {
  const side = run.direction === 'forward' ? 'after' : 'before';
  const recorder = new Recorder(run);
  const subjects: Subject[] = [];
  const prepared: Ready[] = [];
  const unchanged = new Set<WriteEntry>();

  for (const entry of group) {
    try {
      if (isRecorded(entry)) prepared.push(await readyRecorded(run, entry, side, temporaryBeside));
      else subjects.push(await subjectOf(run, entry));
    } catch (error) {
      run.fail(entry, error);
    }
  }
  const stagings = await stage(run, subjects, temporaryBeside);
  const readied = await pLimit(itemsAtOnce).map(stagings, async (staging) => {
    const { entry, problem, staged } = staging;
    try {
      if (problem) run.fail(entry, problem);
      else if (staged.length === 0 && !entry.work.followsCopy) unchanged.add(entry);
      else return [await readyStaged(run, staging, recorder)];
    } catch (error) {
      run.fail(entry, error);
    }
    return [];
  });
  prepared.push(...readied.flat());

  for (const { entry } of prepared) entry.phase = 'swapping';
  run.entries.save(
    prepared.map(({ entry }) => entry),
    recorder.takePieces(),
  );
  const swapped: Ready[] = [];
  for (const ready of prepared) if (await swapItem(run, ready, side)) swapped.push(ready);
  const swaps = swapped.flatMap((ready) => ready.swaps);
  await flushFoldersOf(swaps.map(({ realPath }) => realPath));
  await indexRewrites(run, swaps);

  run.journal.atOnce(() => {
    for (const { entry, notes } of swapped) {
      run.succeed(entry);
      for (const [path, message] of notes) run.note(entry, path, message);
    }
    for (const { path, rewrite } of swaps) {
      const left = rewrite[side];
      if (left) run.journal.trail.wrote(run.moment, path, left);
    }
    run.entries.save(group);
    run.entries.remove([...unchanged]);
  });
  run.skipped += unchanged.size;
  unchanged.forEach(() => run.advance());
  const failed = group.filter(({ problem }) => problem !== null);
  await rereadChanged(
    run.services,
    failed.flatMap(({ work }) => work.files),
  );
  await run.services.scanner.reread(stagings.flatMap(({ appeared }) => appeared ?? []));
}

/** The write to fresh copies waits for them to be made, and stays while they must. */
function* due(run: Run): Generator<WriteEntry> {
  for (const entry of run.entries.inStates('write', run.open)) {
    const copy = entry.work.followsCopy ? run.entries.get(entry.seq - 1, 'copy') : null;
    if (
      !copy ||
      (copy.state === 'applied' && (run.direction === 'forward' || sourcesAreThere(copy)))
    ) {
      yield entry;
      continue;
    }
    if (copy.state === 'failed' && entry.state === 'pending') {
      run.entries.save([{ ...entry, state: 'failed' }]);
    }
    run.advance();
  }
}

export function runWrites(run: Run): Promise<void> {
  function bytesOf({ work }: WriteEntry): number {
    if (work.files.length === 0) return glanceAt(work.path)?.size ?? 0;
    return work.files.reduce((sum, { size }) => sum + size, 0);
  }
  return inGroups(run, due(run), bytesOf, (group) =>
    withTemporaries(run, (temporaryBeside) => writeGroup(run, group, temporaryBeside)),
  );
}
