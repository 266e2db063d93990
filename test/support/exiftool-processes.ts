import { readdirSync, readlinkSync } from 'node:fs';

/** The ids of the ExifTools that work for one library, known by their working folder. Linux only. */
export function exiftoolsOf(libraryFolder) {
  function worksThere(pid) {
    try {
      return readlinkSync(`/proc/${pid}/cwd`).startsWith(`${libraryFolder}/scratch/`);
    } catch (error) {
      if (['ENOENT', 'EACCES', 'ESRCH'].includes(error.code)) return false;
      throw error;
    }
  }
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name) && worksThere(name))
    .map(Number);
}
