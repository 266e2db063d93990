import { readlinkSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { FileProblem } from '../disk/file-problem.ts';
import { existingFile, nameAt, sameStamp, stampOf } from '../disk/file-state.ts';
import type { Entry, MoveWork } from '../journal/entry.ts';
import { alongside } from './companions.ts';
import type { Run } from './run.ts';

type MovedFile = MoveWork['files'][number];

/** The ends of a move as it is to be made next: an applied one is made backwards. */
export function endsOf({ state }: Entry, { from, to }: MovedFile) {
  return state === 'applied' ? { from: to, to: from } : { from, to };
}

/** Our own later edits leave it the same photo; anything else may be another file. */
function requireSameFile({ journal }: Run, entry: Entry, file: MovedFile, path: string): void {
  const moved = journal.trail.lastMoveSince(path, entry.tick);
  if (moved && moved.path !== path) {
    throw new FileProblem(path, `Batch ${moved.batch} has moved the file to ${moved.path} since.`);
  }
  const now = existingFile(path);
  const known = [file, moved, journal.trail.lastWriteSince(path, entry.tick)];
  if (!known.some((stamp) => stamp && sameStamp(stamp, now))) {
    const planned = entry.state === 'pending' || entry.state === 'failed';
    const since = planned ? 'since the plan was made' : 'since';
    throw new FileProblem(path, `The file has changed ${since}, and was left where it is.`);
  }
}

function requireLinkSurvives({ from, to }: { from: string; to: string }): void {
  if (dirname(from) === dirname(to) || !nameAt(from)?.isSymbolicLink()) return;
  if (!isAbsolute(readlinkSync(from))) {
    throw new FileProblem(from, 'It is a relative symbolic link, which moving would break.');
  }
}

/**
 * Checks that the item is the one that the entry means, and brings its list of files up to date:
 * a file that it has gained goes along, and one that it has lost holds nothing up.
 */
export function checkMove(run: Run, entry: Entry<MoveWork>): void {
  const { scanner, catalog } = run.services;
  const { work } = entry;
  const [main, ...companions] = work.files;
  if (!main) throw new Error('the move names no file');
  const ends = endsOf(entry, main);
  const planned = entry.state === 'pending' || entry.state === 'failed';
  const files = [main, ...companions.filter((file) => planned || nameAt(endsOf(entry, file).from))];
  for (const file of files) requireSameFile(run, entry, file, endsOf(entry, file).from);

  const id = scanner.itemAt(ends.from);
  const listed = new Set(files.map((file) => endsOf(entry, file).from));
  const item = id === null ? null : catalog.get(id);
  for (const { path } of item?.files ?? []) {
    const stats = !listed.has(path) && nameAt(path);
    if (!stats) continue;
    const move = { from: path, to: alongside(path, ends.from, ends.to), ...stampOf(stats) };
    if (move.from !== move.to) files.push({ ...move, ...endsOf(entry, move) });
  }
  for (const file of files) requireLinkSurvives(endsOf(entry, file));
  work.files = files;
}
