import { opendir, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { LibraryFolder } from '../../../shared/api/folders.ts';
import { Failure } from '../../../shared/failure.ts';
import { realPathOf } from '../runtime/real-path.ts';
import { causeOf } from '../runtime/system-error.ts';
import type { Foundation } from '../services.ts';
import { isSkippedDirectory } from './file-kinds.ts';
import type { Ledger } from './ledger.ts';
import { Pace } from './pace.ts';
import { isWithin, prefixOf } from './paths.ts';
import { Territory } from './territory.ts';

const filesAtOnce = 200;

/** `empty` is what a mount point looks like without its drive. */
async function contentOf(path: string): Promise<'some' | 'empty' | 'unreachable'> {
  try {
    for await (const { name } of await opendir(path)) if (!isSkippedDirectory(name)) return 'some';
    return 'empty';
  } catch {
    return 'unreachable';
  }
}

/** The folders that the user added. They are kept in the user's data, and outlast the catalogue. */
export class LibraryFolders {
  readonly #services: Foundation;
  readonly #ledger: Ledger;

  constructor(services: Foundation, ledger: Ledger) {
    this.#services = services;
    this.#ledger = ledger;
    this.#recall();
  }

  list(): LibraryFolder[] {
    return this.#services.user
      .prepare<[], { id: number; path: string; online: number }>(
        'SELECT id, path, online FROM folders ORDER BY path',
      )
      .all()
      .map((folder) => ({ ...folder, online: folder.online === 1 }));
  }

  get(id: number): LibraryFolder {
    const folder = this.list().find((known) => known.id === id);
    if (!folder) throw new Failure('not-found', 'That folder is no longer in the library.');
    return folder;
  }

  territory(): Territory {
    const paths = this.list().map(({ path }) => path);
    return new Territory(paths, this.#services.layout);
  }

  /** A path inside a library folder gives that folder; one around others takes their place. */
  async add(typed: readonly string[]): Promise<LibraryFolder[]> {
    const known = new Set(this.list().map(({ path }) => path));
    const paths = await Promise.all(
      typed.map(async (path) => (known.has(resolve(path)) ? resolve(path) : this.#checked(path))),
    );
    for (const path of paths.toSorted((a, b) => a.length - b.length)) {
      if (this.territory().folderOf(path) !== null) continue;
      this.#services.user.prepare('INSERT OR IGNORE INTO folders (path) VALUES (?)').run(path);
      this.#absorbInto(path);
      this.#services.events.emit('folders', null);
    }
    const territory = this.territory();
    const homes = new Set(paths.map((path) => territory.folderOf(path)));
    return this.list().filter(({ path }) => homes.has(path));
  }

  /** Takes a folder and its items out of the library. Its files are not touched. */
  async remove(id: number): Promise<void> {
    const { path } = this.get(id);
    const { files, directories } = this.#ledger;
    const pace = new Pace();
    // The items go first: after a crash the folder is still listed, and can be removed again.
    for (const directory of directories.inScope({ folder: path, path, deep: true })) {
      while (files.inDirectory(directory.id, 1).length > 0) {
        this.#ledger.change('keep', (entries) => {
          for (const row of files.inDirectory(directory.id, filesAtOnce)) entries.remove(row);
        });
        if (pace.due) await pace.rest();
      }
      directories.dropIfEmpty(directory.id);
    }
    const obstacles = directories.obstacles().filter((obstacle) => isWithin(obstacle.path, path));
    directories.replaceObstacles(obstacles, []);
    this.#services.user.prepare('DELETE FROM folders WHERE id = ?').run(id);
    this.#changed();
    this.#services.events.emit('problems', null);
  }

  /** Checks the place where a folder is said to be now. */
  async destination(id: number, typed: string): Promise<string> {
    const path = await this.#checked(typed);
    const other = this.list().find(
      (folder) => folder.id !== id && (isWithin(path, folder.path) || isWithin(folder.path, path)),
    );
    if (other) {
      const message = `${path} overlaps the library folder ${other.path}. Choose another place, or remove that folder first.`;
      throw new Failure('invalid', message);
    }
    return path;
  }

  relocate(id: number, path: string): void {
    const { db, user } = this.#services;
    const old = this.get(id).path;
    const { directories } = this.#ledger;
    const move = db.prepare('UPDATE directories SET path = ?, folder = ?, online = 1 WHERE id = ?');
    this.#ledger.transaction(() => {
      const rows = directories.inScope({ folder: old, path: old, deep: true });
      // The new place may lie inside the old one, so every old path is given up first.
      for (const row of rows) move.run(`moving ${row.id}`, path, row.id);
      for (const row of rows) {
        const below = row.path.slice(prefixOf(old).length);
        move.run(row.path === old ? path : prefixOf(path) + below, path, row.id);
      }
      const obstacles = directories.obstacles().filter((obstacle) => isWithin(obstacle.path, old));
      directories.replaceObstacles(obstacles, []);
      user.prepare('UPDATE folders SET path = ?, online = 1 WHERE id = ?').run(path, id);
    });
    this.#changed();
  }

  /** Looks whether a folder can be reached, and records the answer. */
  async probe(path: string): Promise<boolean> {
    const { db, user } = this.#services;
    const content = await contentOf(path);
    const online = content === 'some' || (content === 'empty' && !this.holdsFiles(path));
    const folder = this.list().find((known) => known.path === path);
    if (!folder) return false;
    if (folder.online !== online) {
      db.prepare('UPDATE directories SET online = ? WHERE folder = ?').run(Number(online), path);
      user.prepare('UPDATE folders SET online = ? WHERE id = ?').run(Number(online), folder.id);
      this.#changed();
    }
    return online;
  }

  /** For a folder that had photos: if it is gone and they all turned up in others, it was renamed. */
  async dropIfMovedAway({ id, path }: LibraryFolder): Promise<void> {
    if (this.holdsFiles(path) || (await contentOf(path)) !== 'unreachable') return;
    this.#services.user.prepare('DELETE FROM folders WHERE id = ? AND path = ?').run(id, path);
    this.#changed();
  }

  holdsFiles(folder: string): boolean {
    const query = this.#services.db.prepare('SELECT 1 FROM directories WHERE folder = ? LIMIT 1');
    return query.get(folder) !== undefined;
  }

  async #checked(typed: string): Promise<string> {
    if (typed.trim() === '') throw new Failure('invalid', 'Name a folder.');
    const path = await Promise.try(realPathOf, typed).catch((cause: unknown) => {
      const message = `${resolve(typed)} cannot be added: ${causeOf(cause)}.`;
      throw new Failure('not-found', message, { cause });
    });
    if (!(await stat(path)).isDirectory()) {
      throw new Failure('invalid', `${path} is a file. Add the folder that holds it.`);
    }
    if (this.territory().isOwn(path)) {
      throw new Failure('invalid', `${path} holds Lightkeep's own files, not photos.`);
    }
    const directory = await opendir(path).catch((cause: unknown) => {
      throw new Failure('invalid', `${path} cannot be added: ${causeOf(cause)}.`, { cause });
    });
    await directory.close();
    return path;
  }

  /** An offline folder stays one of its own, or its photos would be taken for missing. */
  #absorbInto(outer: string): void {
    const { db, user } = this.#services;
    const territory = this.territory();
    for (const { id, path, online } of this.list()) {
      if (path === outer || !online || !territory.reaches(outer, path)) continue;
      this.#ledger.transaction(() => {
        db.prepare('UPDATE directories SET folder = ? WHERE folder = ?').run(outer, path);
        user.prepare('DELETE FROM folders WHERE id = ?').run(id);
      });
      this.#ledger.catalog.directoriesChanged();
    }
  }

  /** The user's data may have come back from a backup older than a folder in the catalogue. */
  #recall(): void {
    const { db, user } = this.#services;
    const listed = new Set(this.list().map(({ path }) => path));
    const catalogued = db.prepare<[], string>('SELECT DISTINCT folder FROM directories').pluck();
    for (const path of catalogued.all().filter((folder) => !listed.has(folder))) {
      user.prepare('INSERT OR IGNORE INTO folders (path) VALUES (?)').run(path);
    }
  }

  #changed(): void {
    this.#ledger.catalog.directoriesChanged();
    this.#services.events.emit('folders', null);
  }
}
