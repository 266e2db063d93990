import { unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { hashOfFile } from '../delta/content.ts';
import { FileProblem } from '../disk/file-problem.ts';
import { existingFile, fileAt, glanceAt, nameAt, stampOf, untouched } from '../disk/file-state.ts';
import { flushFoldersOf } from '../disk/flushing.ts';
import { copyVerified } from '../disk/placing.ts';
import { touchedPaths, type CopyWork, type Entry } from '../journal/entry.ts';
import type { Folders } from './folders.ts';
import { inGroups } from './groups.ts';
import type { Run } from './run.ts';
import { requireUntouched, swapIn, withTemporaries, type Swap } from './swapping.ts';

type CopyEntry = Entry<CopyWork>;
type CopiedFile = CopyWork['files'][number];

/** A quick look; the checksums are compared before anything is removed. */
export function sourcesAreThere({ work }: CopyEntry): boolean {
  return work.files.every(({ from, copy }) => glanceAt(from)?.size === copy?.size);
}

async function isInPlace({ to, copy }: CopiedFile): Promise<boolean> {
  return copy !== null && fileAt(to)?.size === copy.size && (await hashOfFile(to)) === copy.hash;
}

async function prepareCopies(
  entry: CopyEntry,
  temporaryBeside: (path: string) => string,
): Promise<Swap[]> {
  const swaps: Swap[] = [];
  for (const file of entry.work.files) {
    const { from, to } = file;
    // A crash, with the card gone by the next start, leaves some of an item's copies.
    if (entry.state === 'pending' && (await isInPlace(file))) continue;
    if (nameAt(to)) throw new FileProblem(from, `Not copied: another file is called ${to}.`);
    const source = existingFile(from);
    const temporary = temporaryBeside(to);
    const { hash, stats } = await copyVerified(from, temporary, null, source.mtimeMs);
    const differs = entry.state === 'undone' && hash !== file.copy?.hash;
    if (differs || !untouched(source, fileAt(from))) {
      throw new FileProblem(from, 'Not copied: the file has changed.');
    }
    file.copy = { ...stampOf(stats), hash };
    swaps.push({ kind: 'make', path: to, realPath: to, temporary });
  }
  return swaps;
}

/** A copy goes only while it is unchanged, and its source is another file with the same bytes. */
async function prepareRemovals(run: Run, entry: CopyEntry): Promise<Swap[]> {
  const swaps: Swap[] = [];
  for (const file of entry.work.files) {
    const { from, to, copy } = file;
    const moved = run.journal.trail.lastMoveSince(to, entry.tick);
    if (moved && moved.path !== to) {
      throw new FileProblem(to, `Batch ${moved.batch} has moved the file to ${moved.path} since.`);
    }
    const seen = fileAt(to);
    if (!seen && fileAt(dirname(to))) continue;
    if (!seen) throw new FileProblem(to, 'The file is no longer there.');
    const source = fileAt(from);
    const isOther = source && (source.ino !== seen.ino || source.dev !== seen.dev);
    if (!isOther || (await hashOfFile(from)) !== copy?.hash) {
      throw new FileProblem(to, `Kept: it may be the only copy, as ${from} is gone or different.`);
    }
    if (!(await isInPlace(file))) throw new FileProblem(to, 'Kept: the file has changed since.');
    swaps.push({ kind: 'remove', path: to, realPath: to, seen });
  }
  return swaps;
}

async function swapAll(swaps: readonly Swap[]): Promise<void> {
  const made: string[] = [];
  swaps.forEach(requireUntouched);
  try {
    for (const swap of swaps) {
      await swapIn(swap);
      if (swap.kind === 'make') made.push(swap.path);
    }
  } catch (error) {
    for (const path of made) unlinkSync(path);
    throw error;
  }
}

async function copyGroup(
  run: Run,
  group: CopyEntry[],
  folders: Folders,
  temporaryBeside: (path: string) => string,
): Promise<void> {
  const forward = run.direction === 'forward';
  const paths = group.flatMap(({ work }) => touchedPaths(work));
  const problems = await folders.makeFor(forward ? paths : []);
  const prepared = new Map<CopyEntry, Swap[]>();
  for (const entry of group) {
    if (run.cancelled) break;
    try {
      const problem = touchedPaths(entry.work)
        .map((to) => problems.get(dirname(to)))
        .find(Boolean);
      if (problem) run.fail(entry, problem);
      else if (forward) prepared.set(entry, await prepareCopies(entry, temporaryBeside));
      else prepared.set(entry, await prepareRemovals(run, entry));
    } catch (error) {
      run.fail(entry, error);
    }
  }
  for (const entry of prepared.keys()) entry.phase = 'swapping';
  run.entries.save([...prepared.keys()]);
  for (const [entry, swaps] of prepared) {
    try {
      await swapAll(swaps);
      run.succeed(entry);
    } catch (error) {
      entry.phase = null;
      run.fail(entry, error);
    }
  }
  await flushFoldersOf(paths);
  await run.services.scanner.refresh([...prepared.keys()].flatMap((e) => touchedPaths(e.work)));
  run.entries.save(group);
}

export function runCopies(run: Run, folders: Folders): Promise<void> {
  const bytesOf = ({ work }: CopyEntry) =>
    work.files.reduce((sum, { from }) => sum + (glanceAt(from)?.size ?? 0), 0);
  return inGroups(run, run.entries.inStates('copy', run.open), bytesOf, (group) =>
    withTemporaries(run, (temporaryBeside) => copyGroup(run, group, folders, temporaryBeside)),
  );
}

/** An item is copied whole or not at all, but not at the price of a file that exists only here. */
export async function settleCopy(run: Run, entry: CopyEntry): Promise<void> {
  const { files } = entry.work;
  const present: CopiedFile[] = [];
  for (const file of files) {
    if (await isInPlace(file)) present.push(file);
    else if (entry.state !== 'applied' && nameAt(file.to)?.size === 0) unlinkSync(file.to);
  }
  const wasApplied = entry.state === 'applied';
  if (present.length === files.length) {
    entry.state = 'applied';
    return;
  }
  try {
    await swapAll(
      await prepareRemovals(run, { ...entry, work: { ...entry.work, files: present } }),
    );
    if (wasApplied) entry.state = 'undone';
  } catch (error) {
    if (!(error instanceof FileProblem)) throw error;
    entry.problem = error.message;
    if (!wasApplied) entry.state = 'pending';
  }
}
