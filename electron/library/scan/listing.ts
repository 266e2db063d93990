import { hash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { causeOf } from '../runtime/system-error.ts';
import { isSkippedDirectory, roleByName } from './file-kinds.ts';
import type { Pace } from './pace.ts';
import { prefixOf } from './paths.ts';
import { isGoneError, stampOf, type Stamp } from './stamp.ts';

export interface ListedFile {
  name: string;
  stamp: Stamp;
}

export interface Obstacle {
  path: string;
  reason: string;
}

/** One directory as it is on disk. No file is opened for it. */
export interface Listing {
  inode: number;
  device: number;
  files: ListedFile[];
  /** Equal for two listings only if no catalogued file came, went or changed. */
  signature: string;
  directories: { path: string; link: boolean }[];
  obstacles: Obstacle[];
  /** Links that lead nowhere: perhaps to a drive that is not connected. */
  deadLinks: string[];
  /** Whether it holds nothing but hidden files. */
  bare: boolean;
}

const entriesBetweenRests = 256;
const undecodable = '\uFFFD';
const undecodableReason = 'Its name is not valid Unicode. Rename it, and scan again.';

/** Throws if the directory cannot be listed. `follows` says whether a link leads to anything new. */
export async function listDirectory(
  directory: string,
  follows: (link: string) => boolean,
  pace: Pace,
): Promise<Listing> {
  const { ino, dev } = statSync(directory);
  const entries = readdirSync(directory, { withFileTypes: true });
  const prefix = prefixOf(directory);
  const found: Pick<Listing, 'files' | 'directories' | 'obstacles' | 'deadLinks'> = {
    files: [],
    directories: [],
    obstacles: [],
    deadLinks: [],
  };
  const numbers = new Float64Array(entries.length * 3);
  let names = '';

  function look(name: string, link: boolean): void {
    const path = prefix + name;
    try {
      const stats = statSync(path);
      if (link && !follows(path)) return;
      if (stats.isDirectory()) {
        if (!isSkippedDirectory(name)) found.directories.push({ path, link });
      } else if (stats.isFile() && (!link || roleByName(name))) {
        const slot = found.files.length * 3;
        numbers[slot] = stats.size;
        numbers[slot + 1] = stats.mtimeMs;
        numbers[slot + 2] = stats.ctimeMs;
        names += `${name}/`;
        found.files.push({ name, stamp: stampOf(stats) });
      }
    } catch (error) {
      if (name.includes(undecodable)) found.obstacles.push({ path, reason: undecodableReason });
      else if (link) found.deadLinks.push(path);
      else if (!isGoneError(error)) {
        found.obstacles.push({ path, reason: `It cannot be opened: ${causeOf(error)}.` });
      }
    }
  }

  let seen = 0;
  for (const entry of entries) {
    const { name } = entry;
    if (entry.isSymbolicLink()) {
      if (!name.startsWith('.')) look(name, true);
    } else if (!entry.isDirectory()) {
      if (roleByName(name)) look(name, false);
    } else if (name.includes(undecodable)) look(name, false);
    else if (!isSkippedDirectory(name))
      found.directories.push({ path: prefix + name, link: false });
    if (++seen % entriesBetweenRests === 0 && pace.due) await pace.rest();
  }
  const stamps = numbers.subarray(0, found.files.length * 3);
  return {
    ...found,
    inode: ino,
    device: dev,
    signature: hash('sha1', names, 'base64') + hash('sha1', stamps, 'base64'),
    bare: entries.every(({ name }) => isSkippedDirectory(name)),
  };
}
