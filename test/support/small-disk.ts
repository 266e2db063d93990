import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { makeTemporaryFolder, removeFolder } from './folders.ts';

function tryMounting() {
  if (process.platform !== 'linux' || process.getuid() !== 0) return false;
  const folder = makeTemporaryFolder();
  const mounted = spawnSync('mount', ['-t', 'tmpfs', 'tmpfs', folder]).status === 0;
  if (mounted) execFileSync('umount', [folder]);
  removeFolder(folder);
  return mounted;
}

/** Only root on Linux can make a disk small enough to fill. */
export const canMount = tryMounting();

/** Puts a disk of that size at a folder, until the test ends. */
export function mountSmallDisk(folder, kilobytes, type = 'tmpfs') {
  mkdirSync(folder, { recursive: true });
  execFileSync('mount', ['-t', type, '-o', `size=${kilobytes}k`, type, folder]);
  onTestFinished(() => void execFileSync('umount', ['--lazy', folder]));
}

/** Leaves only that many bytes free. The answer gives the space back. */
export function fillDisk(folder, freeBytes) {
  const { bavail, bsize } = statfsSync(folder);
  const filler = join(folder, '.filler');
  writeFileSync(filler, Buffer.alloc(bavail * bsize - freeBytes, 1));
  return () => rmSync(filler);
}
