import { unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { realPathOf } from '../../runtime/real-path.ts';
import { hashOfFile } from '../delta/content.ts';
import { isWithin } from '../../scan/paths.ts';
import { FileProblem } from '../disk/file-problem.ts';
import { fileAt, glanceAt, nameAt } from '../disk/file-state.ts';
import { flushFoldersOf } from '../disk/flushing.ts';
import { sweepTemporaries } from '../disk/temporary-files.ts';
import { isOfKind, touchedPaths, type Entry, type Rewrite } from '../journal/entry.ts';
import type { Side, WriteWork } from '../journal/entry.ts';
import { settleCopy } from './copying.ts';
import { isUnreachable } from './folders.ts';
import { settleMoves } from './move-recovery.ts';
import { restoreNow } from './restoring.ts';
import type { Run } from './run.ts';

/** Null if it is neither: another program has been at it since the crash. */
async function sideOf({ path, before, after }: Rewrite): Promise<Side | null> {
  const claimed = before === null && nameAt(path)?.size === 0;
  if (claimed) unlinkSync(path);
  const hash = fileAt(path) ? await hashOfFile(path) : undefined;
  if (hash === after.hash) return 'after';
  return hash === before?.hash ? 'before' : null;
}

/** Each file is wholly old or wholly new. An item with some of each goes back to where it was. */
async function settleWrite(run: Run, entry: Entry<WriteWork>): Promise<void> {
  const { rewrites } = entry.work;
  const start = entry.state === 'applied' ? 'after' : 'before';
  const swapped: Rewrite[] = [];
  for (const rewrite of rewrites) {
    const side = await sideOf(rewrite);
    if (side !== null && side !== start) swapped.push(rewrite);
  }
  if (swapped.length === rewrites.length) {
    entry.state = start === 'after' ? 'undone' : 'applied';
    entry.problem = null;
    entry.tick = run.tick;
    for (const { path, before, after } of rewrites) {
      const left = start === 'after' ? before : after;
      if (left) run.journal.trail.wrote(run.moment, path, left);
    }
    return;
  }
  try {
    await restoreNow(run, entry, swapped, start);
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    // Undo passes over the files that are old already.
    entry.state = 'applied';
    entry.problem = error.message;
  }
}

/** Every folder in which the batch may have left a temporary file. */
function foldersOf(run: Run): Set<string> {
  const folders = new Set<string>();
  for (const { work, tick } of run.entries.all()) {
    for (const path of touchedPaths(work)) {
      folders.add(dirname(path));
      if (work.kind !== 'write') continue;
      const now = run.journal.trail.follow(path, tick);
      const isLink = glanceAt(now, nameAt)?.isSymbolicLink() && glanceAt(now);
      folders.add(dirname(isLink ? realPathOf(now) : now));
    }
  }
  return folders;
}

export async function sweep(run: Run): Promise<string[]> {
  const folders = [...foldersOf(run)];
  for (const folder of folders) await sweepTemporaries(folder, run.batch.token);
  return folders;
}

/**
 * Makes the journal and the catalogue agree with the disk after a batch was cut short, and removes
 * its temporary files. False if that must be done again when a disk is back.
 */
export async function settle(run: Run): Promise<boolean> {
  const { scanner } = run.services;
  const offline = scanner.folders().filter(isUnreachable);
  const isOffline = (path: string) => offline.some((root) => isWithin(path, root.path));
  const folders = await sweep(run);

  const unsettled = run.entries.unsettled();
  const moves = unsettled.filter((entry) => isOfKind(entry, 'move'));
  if (!moves.some(({ work }) => touchedPaths(work).some(isOffline))) await settleMoves(run, moves);

  const settled: Entry[] = [];
  for (const entry of unsettled) {
    if (touchedPaths(entry.work).some((path) => isOffline(path) || !fileAt(dirname(path))))
      continue;
    if (isOfKind(entry, 'write')) await settleWrite(run, entry);
    else if (isOfKind(entry, 'copy')) await settleCopy(run, entry);
    else continue;
    entry.phase = null;
    settled.push(entry);
  }
  const paths = settled.flatMap(({ work }) => touchedPaths(work));
  await flushFoldersOf(paths);
  if (paths.length > 0) await scanner.refresh([...new Set(paths)]);
  run.entries.save(settled);
  return !folders.some(isOffline);
}
