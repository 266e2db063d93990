import { createHash } from 'node:crypto';
import {
  chmodSync,
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';

/** The folder of real photos, where one is named. Tests on it are skipped elsewhere. */
export const corpus = process.env.LIGHTKEEP_CORPUS ? resolve(process.env.LIGHTKEEP_CORPUS) : null;

export function makeTemporaryFolder() {
  return realpathSync(mkdtempSync(join(tmpdir(), 'lightkeep-test-')));
}

export function removeFolder(folder) {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Copies the corpus, or a folder of it, and makes the copies writable. */
export function copyCorpus(part, destination) {
  cpSync(join(corpus, part), destination, { recursive: true, preserveTimestamps: true });
  chmodSync(destination, 0o755);
  for (const entry of readdirSync(destination, { recursive: true, withFileTypes: true })) {
    chmodSync(join(entry.parentPath, entry.name), entry.isDirectory() ? 0o755 : 0o644);
  }
  return destination;
}

/** Every name under a folder, with each file's hash and modification time. */
export function snapshot(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const path = join(entry.parentPath, entry.name);
    const name = relative(folder, path).replaceAll(sep, '/');
    if (!entry.isFile()) return [name, 'folder'];
    const hash = createHash('sha256').update(readFileSync(path)).digest('hex');
    return [name, `${hash} ${Math.round(statSync(path).mtimeMs)}`];
  });
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
