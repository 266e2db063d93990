import { statSync, type Stats } from 'node:fs';
import { errorCode } from '../runtime/system-error.ts';

/** What the file system says of a file without opening it. */
export interface Stamp {
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  /** Null where it does not tell one file from another: on some shares, and for hard links. */
  inode: number | null;
}

export function stampOf({ size, mtimeMs, ctimeMs, ino, nlink }: Stats): Stamp {
  return { size, mtimeMs, ctimeMs, inode: ino === 0 || nlink > 1 ? null : ino };
}

export function isGoneError(error: unknown): boolean {
  const code = errorCode(error);
  return code === 'ENOENT' || code === 'ENOTDIR';
}

/** `unknown` is a file that may well be there, as behind a folder that cannot be entered. */
export function stampAt(path: string): Stamp | 'gone' | 'unknown' {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stampOf(stats) : 'gone';
  } catch (error) {
    return isGoneError(error) ? 'gone' : 'unknown';
  }
}

export function sameSizeAndTime(a: Stamp, b: Stamp): boolean {
  // Setting a time rounds it, so a file that was put back can be off by a fraction.
  return a.size === b.size && Math.abs(a.mtimeMs - b.mtimeMs) < 1;
}

export function sameStamp(a: Stamp, b: Stamp): boolean {
  return (
    a.size === b.size && a.mtimeMs === b.mtimeMs && a.ctimeMs === b.ctimeMs && a.inode === b.inode
  );
}

/**
 * Whether another file was put in its place, as `exiftool -P` does without a change of size or
 * time. Some file systems number their files afresh at each mount, so the inode alone is no proof.
 */
export function isReplaced(known: Stamp, seen: Stamp): boolean {
  if (known.inode === null || seen.inode === null) return false;
  return known.inode !== seen.inode && known.ctimeMs !== seen.ctimeMs;
}
