import { renameSync, rmSync, unlinkSync, type Stats } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../runtime/system-error.ts';
import { FileProblem } from '../disk/file-problem.ts';
import { fileAt, nameAt, untouched } from '../disk/file-state.ts';
import { placeFile } from '../disk/placing.ts';
import { temporaryBeside } from '../disk/temporary-files.ts';
import type { Run } from './run.ts';

/** A file and what is to take its place. */
export type Swap = { path: string; realPath: string } & (
  | { kind: 'make'; temporary: string }
  | { kind: 'replace'; temporary: string; seen: Stats }
  | { kind: 'remove'; seen: Stats }
);

/** Windows refuses while a virus scanner or a preview has the file open, mostly for a moment. */
const waitsMs = process.platform === 'win32' ? [20, 100, 400, 1500] : [];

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

export async function swapIn(swap: Swap): Promise<void> {
  for (const wait of waitsMs) {
    try {
      return swapNow(swap);
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
      await sleep(wait);
    }
  }
  swapNow(swap);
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
