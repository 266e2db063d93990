import { chmodSync, chownSync, mkdirSync, readdirSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { LibraryFolder } from '../../../../shared/api/folders.ts';
import { errorCode } from '../../runtime/system-error.ts';
import { isWithin } from '../../scan/paths.ts';
import { FileProblem } from '../disk/file-problem.ts';
import { fileAt, nameAt, requireWritableFolderOf } from '../disk/file-state.ts';
import { flushFoldersOf, type Access } from '../disk/flushing.ts';
import type { Run } from './run.ts';

/** A library folder that is gone, or is a mount point with nothing on it. */
export function isUnreachable({ path, online }: LibraryFolder): boolean {
  return !fileAt(path) || (!online && readdirSync(path).length === 0);
}

/** The folders that one run makes and removes. Each is in the journal before the disk changes. */
export class Folders {
  readonly #run: Run;
  readonly #roots: LibraryFolder[];

  constructor(run: Run) {
    this.#run = run;
    this.#roots = run.services.scanner.folders();
  }

  /** Makes the folders for those files. For each that cannot take a file, it gives the reason. */
  async makeFor(paths: readonly string[]): Promise<Map<string, unknown>> {
    const problems = new Map<string, unknown>();
    const wanted = new Map(paths.map((path) => [dirname(path), path]));
    const missing = new Map<string, string[]>();
    for (const [folder, path] of wanted) {
      try {
        missing.set(folder, this.#missingDownTo(folder, path));
      } catch (error) {
        problems.set(folder, error);
      }
    }
    const all = [...missing.values()].flat();
    if (all.length === 0) return problems;
    const { journal, batch, direction } = this.#run;
    const record = journal.db.prepare('INSERT OR IGNORE INTO folders (batch, path) VALUES (?, ?)');
    if (direction === 'forward') journal.atOnce(() => all.forEach((p) => record.run(batch.id, p)));
    for (const [folder, chain] of missing) {
      try {
        for (const path of chain) this.#make(path);
      } catch (error) {
        problems.set(folder, error);
      }
    }
    await flushFoldersOf(all);
    return problems;
  }

  /** Removes those that are empty, and the parents that this empties, within the library. */
  removeEmptied(folders: Iterable<string>): void {
    const { journal, batch } = this.#run;
    const record = journal.db.prepare('INSERT OR REPLACE INTO folders VALUES (?, ?, ?, ?, ?)');
    for (let level = new Set(folders); level.size > 0;) {
      const empty = [...level].flatMap((path) => {
        const inside = this.#roots.some((root) => isWithin(path, root.path));
        const stats = inside && this.#isRemovable(path) ? nameAt(path) : null;
        return stats ? [{ path, stats }] : [];
      });
      if (empty.length === 0) return;
      journal.atOnce(() => {
        for (const { path, stats } of empty) {
          record.run(batch.id, path, stats.mode, stats.uid, stats.gid);
        }
      });
      level = new Set(empty.filter(({ path }) => this.#remove(path)).map((e) => dirname(e.path)));
    }
  }

  /** Removes the folders that the batch made and that hold nothing, deepest first. */
  removeUnused(): void {
    const made = this.#run.journal.db
      .prepare<[number], string>(
        'SELECT path FROM folders WHERE batch = ? AND mode IS NULL ORDER BY length(path) DESC',
      )
      .pluck()
      .all(this.#run.batch.id);
    for (const path of made) if (this.#isRemovable(path)) this.#remove(path);
  }

  #missingDownTo(folder: string, path: string): string[] {
    const root = this.#roots.find((candidate) => isWithin(folder, candidate.path));
    if (root && isUnreachable(root)) {
      throw new FileProblem(path, `The library folder ${root.path} is offline.`);
    }
    const missing: string[] = [];
    let existing = folder;
    for (; !fileAt(existing) && dirname(existing) !== existing; existing = dirname(existing)) {
      missing.unshift(existing);
    }
    if (!fileAt(existing)?.isDirectory()) throw new FileProblem(path, `${existing} is no folder.`);
    requireWritableFolderOf(path, existing);
    return missing;
  }

  #make(path: string): void {
    if (fileAt(path)) return;
    const access = this.#run.journal.db
      .prepare<[number, string], Access>(
        'SELECT mode, uid, gid FROM folders WHERE batch = ? AND path = ? AND mode IS NOT NULL',
      )
      .get(this.#run.batch.id, path);
    mkdirSync(path, { mode: access ? access.mode & 0o777 : 0o777 });
    if (!access) return;
    try {
      chmodSync(path, access.mode & 0o7777);
      chownSync(path, access.uid, access.gid);
    } catch (error) {
      this.#run.services.log.error(`${path} came back with another owner or mode`, error);
    }
  }

  #isRemovable(path: string): boolean {
    if (this.#roots.some((root) => isWithin(root.path, path))) return false;
    try {
      return nameAt(path)?.isDirectory() === true && readdirSync(path).length === 0;
    } catch (error) {
      if (errorCode(error) === 'EACCES') return false;
      throw error;
    }
  }

  /** The system removes only an empty folder, so a file that just arrived is safe. */
  #remove(path: string): boolean {
    try {
      rmdirSync(path);
      return true;
    } catch (error) {
      this.#run.services.log.error(`The empty folder ${path} stays`, error);
      return false;
    }
  }
}
