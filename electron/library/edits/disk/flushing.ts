import type { Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { errorCode } from '../../runtime/system-error.ts';
import { carryAttributes } from './attributes.ts';

/** What FAT, exFAT and some network shares answer when asked for what they do not keep. */
const unsupported = ['EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EBADF'];

async function wherePossible(work: () => Promise<void>, excuses = unsupported): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (error) {
    if (excuses.includes(errorCode(error) ?? '')) return false;
    throw error;
  }
}

/** Makes the names in a folder survive a power cut. Windows has no call for it, and needs none. */
export async function flushFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  await wherePossible(async () => {
    const handle = await open(folder, 'r');
    await handle.sync().finally(() => handle.close());
  }, [...unsupported, 'ENOENT', 'ENOTDIR']);
}

export async function flushFoldersOf(paths: readonly string[]): Promise<void> {
  for (const folder of new Set(paths.map((path) => dirname(path)))) await flushFolder(folder);
}

/**
 * As text, since Node takes a negative number for "now"; and never rounded down, which would show
 * as the millisecond before.
 */
function timeArgument(ms: number): string {
  const seconds = ms / 1000;
  const whole = Math.floor(seconds);
  const fallsShort = (seconds - whole) * 1000 < ms - whole * 1000;
  return String(fallsShort ? seconds + 2 ** -22 : seconds);
}

export type Access = Pick<Stats, 'mode' | 'uid' | 'gid'>;

/** A new sidecar is as private as its photo, and its owner's to edit. */
export function sidecarAccess({ mode, uid, gid }: Access): Access {
  return { mode: (mode & 0o666) | 0o600, uid, gid };
}

async function grant(file: FileHandle, { mode, uid, gid }: Access): Promise<void> {
  const own = await file.stat();
  if (own.uid !== uid || own.gid !== gid) {
    // Only root may give a file away; a member of its group may at least keep that.
    const given = await wherePossible(() => file.chown(uid, gid));
    if (!given) await wherePossible(() => file.chown(own.uid, gid));
  }
  if (own.mode !== mode) await wherePossible(() => file.chmod(mode & 0o7777));
}

/** Readies a temporary file to take the place of `forerunner`, and puts it on the disk for good. */
export async function seal(
  path: string,
  access: Access | null,
  mtimeMs: number,
  forerunner: string | null = null,
): Promise<Stats> {
  // First, while the file can still be written and its time is not yet set.
  if (forerunner !== null) await carryAttributes(forerunner, path);
  const file = await open(path, 'r+');
  try {
    await file.utimes(new Date(), timeArgument(mtimeMs));
    if (access) await grant(file, access);
    await file.sync();
    return await file.stat();
  } finally {
    await file.close();
  }
}
