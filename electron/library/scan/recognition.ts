import { readdirSync } from 'node:fs';
import type { Reading } from '../metadata/file-record.ts';
import { folded } from './family.ts';
import { roleByName } from './file-kinds.ts';
import type { FileRow, FileTable } from './file-table.ts';
import { pathOf } from './ledger.ts';
import type { ListedFile } from './listing.ts';
import { isReplaced, sameSizeAndTime, stampAt, type Stamp } from './stamp.ts';

/**
 * Whether what was read from a file still holds. `sameDisk` is false for a directory that was put
 * back from a copy, where every file is a replacement and size and time must do.
 */
export function isCurrent(row: FileRow, stamp: Stamp, sameDisk: boolean): boolean {
  if (!sameSizeAndTime(row, stamp)) return false;
  // Giving a file its permissions back changes nothing but this time.
  if (row.problem !== null) return row.ctimeMs === stamp.ctimeMs;
  return !sameDisk || !isReplaced(row, stamp);
}

function hasLeft(row: FileRow, newPath: string): boolean {
  if (row.state !== 'present') return true;
  const path = pathOf(row);
  const stamp = stampAt(path);
  if (typeof stamp === 'string') return stamp === 'gone';
  if (stamp.inode !== row.inode) return true;
  // Where case is ignored, the old spelling still finds the file.
  return folded(path) === folded(newPath) && !readdirSync(row.directory).includes(row.name);
}

/** The known file that has moved here, if that can be told without a read. */
export function movedFile(
  files: FileTable,
  path: string,
  { name, stamp }: ListedFile,
): FileRow | undefined {
  const fits = (row: FileRow) =>
    row.problem === null &&
    sameSizeAndTime(row, stamp) &&
    roleByName(row.name) === roleByName(name);
  const sameInode = stamp.inode === null ? [] : files.withInode(stamp.inode);
  // NTFS numbers files past 2^53, where neighbours round to one number, and the RAWs of a burst
  // share their size and time too. Such a file is read, unless its name vouches for it.
  const isCertain = (row: FileRow) => Number.isSafeInteger(stamp.inode) || row.name === name;
  return (
    sameInode.find((row) => isCertain(row) && fits(row) && hasLeft(row, path)) ??
    files.absentNamed(stamp.size, name).find(fits)
  );
}

/** The known file that came here by a copy, which kept only its name or only its time. */
export function copiedFile(
  files: FileTable,
  { name, stamp }: ListedFile,
  reading: Reading,
): FileRow | undefined {
  const stored = reading.kind === 'read' ? JSON.stringify(reading.record) : null;
  return [
    ...files.absentNamed(stamp.size, name),
    ...files.absentDated(stamp.size, stamp.mtimeMs),
  ].find((row) => row.stored === stored && roleByName(row.name) === roleByName(name));
}
