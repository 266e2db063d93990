import { accessSync, constants, lstatSync, statSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, errorCode } from '../../runtime/system-error.ts';
import { FileProblem } from './file-problem.ts';

/** What tells, without reading it, whether a file is still the one that was seen. */
export interface Stamp {
  size: number;
  mtimeMs: number;
}

export function stampOf({ size, mtimeMs }: Stamp): Stamp {
  return { size, mtimeMs };
}

/** A restored time may be off by a fraction of a millisecond. */
export function sameStamp(a: Stamp, b: Stamp): boolean {
  return a.size === b.size && Math.abs(a.mtimeMs - b.mtimeMs) < 1;
}

/** Stricter than a stamp: it also sees a replacement, and a write that put the time back. */
export function untouched(seen: Stats, now: Stats | null): boolean {
  return (
    now !== null &&
    now.ino === seen.ino &&
    now.size === seen.size &&
    now.mtimeMs === seen.mtimeMs &&
    now.ctimeMs === seen.ctimeMs
  );
}

function orNull(read: typeof statSync, path: string): Stats | null {
  try {
    return read(path, { throwIfNoEntry: false }) ?? null;
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return null;
    throw error;
  }
}

/** The file that a path leads to, through links. */
export function fileAt(path: string): Stats | null {
  return orNull(statSync, path);
}

/** Whatever has that name, a broken link included. */
export function nameAt(path: string): Stats | null {
  return orNull(lstatSync, path);
}

/** For a look that decides nothing: whoever then works on the file meets the error, and names it. */
export function glanceAt(path: string, look = fileAt): Stats | null {
  try {
    return look(path);
  } catch (error) {
    if (errorCode(error) === null) throw error;
    return null;
  }
}

export function existingFile(path: string): Stats {
  const stats = fileAt(path);
  if (!stats) throw new FileProblem(path, 'The file is no longer there.');
  return stats;
}

/** The permission bits are honoured even for root, whom the system would let through. */
function whyNotWritable(path: string): string | null {
  try {
    accessSync(path, constants.W_OK);
    const stats = statSync(path);
    // On Windows a folder's read-only attribute only marks it as customised.
    if (process.platform === 'win32' && stats.isDirectory()) return null;
    return (stats.mode & 0o222) === 0 ? 'is read-only' : null;
  } catch (error) {
    const denied = ['EACCES', 'EPERM'].includes(errorCode(error) ?? '');
    return denied ? 'is read-only' : `cannot be written: ${causeOf(error)}`;
  }
}

export function requireWritableFile(path: string): void {
  const reason = whyNotWritable(path);
  if (reason) throw new FileProblem(path, `The file ${reason}.`);
}

export function requireWritableFolderOf(path: string, folder = dirname(path)): void {
  const reason = whyNotWritable(folder);
  if (reason) throw new FileProblem(path, `The folder ${folder} ${reason}.`);
}
