import { existsSync, statSync, type Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { DirectoryListing } from '../../../shared/api/app.ts';
import { Failure } from '../../../shared/failure.ts';
import { causeOf } from './system-error.ts';

function shortcuts(): DirectoryListing['shortcuts'] {
  const drives =
    process.platform === 'win32'
      ? Array.from('CDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => ({
          name: `${letter}:`,
          path: `${letter}:\\`,
        }))
      : [
          { name: 'Drives', path: process.platform === 'darwin' ? '/Volumes' : '/media' },
          { name: 'Computer', path: '/' },
        ];
  const own = [
    { name: 'Home', path: homedir() },
    { name: 'Pictures', path: join(homedir(), 'Pictures') },
  ];
  return [...own, ...drives].filter(({ path }) => existsSync(path));
}

function isDirectory(entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  const path = join(entry.parentPath, entry.name);
  return existsSync(path) && statSync(path).isDirectory();
}

/** The directories in one directory, and never its files. */
export async function listDirectory(typed = homedir()): Promise<DirectoryListing> {
  const path = resolve(typed.trim().replace(/^~(?=$|[\\/])/, () => homedir()));
  const found = await readdir(path, { withFileTypes: true }).catch((cause: unknown) => {
    throw new Failure('not-found', `${path} cannot be opened: ${causeOf(cause)}.`, { cause });
  });
  const directories = found
    .filter((entry) => !entry.name.startsWith('.') && isDirectory(entry))
    .map(({ name }) => ({ name, path: join(path, name) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  return {
    path,
    parent: dirname(path) === path ? null : dirname(path),
    directories,
    shortcuts: shortcuts(),
  };
}
