import { unlinkSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { errorCode } from '../../runtime/system-error.ts';
import { fileAt, nameAt } from '../disk/file-state.ts';
import { flushFoldersOf } from '../disk/flushing.ts';
import { dropHalfMove, moveFile, placeFile } from '../disk/placing.ts';
import { touchedPaths, type Entry, type MoveWork } from '../journal/entry.ts';
import { endsOf } from './move-checks.ts';
import type { Run } from './run.ts';

type MoveEntry = Entry<MoveWork>;

/** Where a file stands when placing begins, and where it goes. */
export function legsOf(entry: MoveEntry) {
  return entry.work.files.map((file) => {
    const { from, to } = endsOf(entry, file);
    return { file, from, at: file.parked ?? from, to };
  });
}

/** A photo never stays hidden: if another file took its name, it gets one beside that. */
function unparkFile(run: Run, parked: string, name: string): void {
  const extension = extname(name);
  const stem = basename(name, extension).slice(0, 50);
  for (let attempt = 0; ; attempt++) {
    const path = attempt ? join(dirname(name), `${stem}-recovered-${attempt}${extension}`) : name;
    try {
      placeFile(parked, path);
    } catch (error) {
      if (errorCode(error) === 'EEXIST') continue;
      throw error;
    }
    const message = `Another file took its name, so it is now called ${basename(path)}.`;
    if (attempt) run.notes.push({ path: name, message });
    return;
  }
}

/** Gives the parked files their names back. The caller flushes and saves. */
export function unpark(run: Run, entry: MoveEntry): void {
  for (const { file, from } of legsOf(entry)) {
    if (file.parked && nameAt(file.parked)) unparkFile(run, file.parked, from);
    delete file.parked;
  }
  entry.phase = null;
}

/** Whether each file can be found, or is known to be gone: no disk of it is unplugged. */
function isInReach(entry: MoveEntry): boolean {
  return legsOf(entry).every(
    ({ at, to }) => fileAt(dirname(at)) && (nameAt(at) || fileAt(dirname(to))),
  );
}

/** The entries have their new state, so the move that was made is the reverse of their next. */
export async function indexMoves(run: Run, entries: readonly MoveEntry[]): Promise<void> {
  const moves = entries.flatMap(legsOf).map(({ from, to }) => ({ from: to, to: from }));
  if (moves.length > 0) await run.services.scanner.moved(moves);
  for (const entry of entries) entry.phase = null;
}

/**
 * Takes back the group of moves that a crash cut short; it can crash and be run again itself.
 * When placing began no target existed, so a file that is not where it stood is at its target.
 */
export async function settleMoves(run: Run, unsettled: MoveEntry[]): Promise<void> {
  const made = unsettled.filter(({ phase }) => phase === 'indexing');
  await indexMoves(run, made);
  run.entries.save(made);

  const cutShort = unsettled.filter(({ phase }) => phase !== null);
  if (cutShort.length === 0 || !cutShort.every(isInReach)) return;
  const paths = cutShort.flatMap(({ work }) => touchedPaths(work));
  const legs = cutShort.filter(({ phase }) => phase === 'placing').flatMap(legsOf);
  for (const { file, at, to } of legs) {
    const placed = fileAt(to)?.size === file.size || nameAt(to)?.isSymbolicLink();
    // An earlier attempt at this may have got as far as claiming the name.
    if (placed && file.size > 0 && nameAt(at)?.size === 0) unlinkSync(at);
    if (placed && !nameAt(at)) await moveFile(to, at, run.batch.token);
  }
  for (const { at, to } of legs) await dropHalfMove(at, to);
  await flushFoldersOf(paths);

  for (const entry of cutShort) entry.phase = 'parking';
  run.entries.save(cutShort);
  for (const { file, from } of cutShort.flatMap(legsOf)) {
    if (file.parked) await dropHalfMove(file.parked, from);
  }
  for (const entry of cutShort) unpark(run, entry);
  await flushFoldersOf(paths);
  await run.services.scanner.refresh(paths);
  run.entries.save(cutShort);
}
