import { renameSync, rmSync, unlinkSync, type Stats } from 'node:fs';
import { FileProblem } from '../disk/file-problem.ts';
import { fileAt, nameAt, untouched } from '../disk/file-state.ts';
import { patiently } from '../disk/patience.ts';
import { placeFile } from '../disk/placing.ts';
import { temporaryBeside } from '../disk/temporary-files.ts';
import type { Run } from './run.ts';

/** A file and what is to take its place. */
export type Swap = { path: string; realPath: string } & (
  | { kind: 'make'; temporary: string }
  | { kind: 'replace'; temporary: string; seen: Stats }
  | { kind: 'remove'; seen: Stats }
);

export function requireUntouched(swap: Swap): void {
  if (swap.kind !== 'make' && !untouched(swap.seen, fileAt(swap.realPath))) {
    throw new FileProblem(swap.path, 'The file changed while it was being edited.');
  }
}

/** Nothing is awaited between the check and the rename. */
function swapNow(swap: Swap): void {
  requireUntouched(swap);
  if (swap.kind === 'make') placeFile(swap.temporary, swap.realPath);
  else if (swap.kind === 'replace') renameSync(swap.temporary, swap.realPath);
  else unlinkSync(swap.path);
}

export function swapIn(swap: Swap): Promise<void> {
  return patiently(() => swapNow(swap));
}

/** Hands out temporary names, and removes whatever still has one when the work is over. */
export async function withTemporaries<T>(
  run: Run,
  work: (temporaryBeside: (path: string) => string) => Promise<T>,
): Promise<T> {
  const given: string[] = [];
  try {
    return await work((path) => {
      const temporary = temporaryBeside(path, run.batch.token);
      given.push(temporary);
      return temporary;
    });
  } finally {
    for (const temporary of given) if (nameAt(temporary)) rmSync(temporary, { force: true });
  }
}
