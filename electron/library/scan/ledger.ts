import { hash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import type { Catalog } from '../catalog/catalog.ts';
import type { Reading } from '../metadata/file-record.ts';
import type { Needs } from '../services.ts';
import { directoryTable, type DirectoryTable } from './directory-table.ts';
import {
  fileTable,
  type FileRow,
  type FileState,
  type FileTable,
  type Spot,
} from './file-table.ts';
import type { Bonds } from './grouping.ts';
import { rebuildItems } from './item-drafts.ts';
import type { Stamp } from './stamp.ts';

export function pathOf({ directory, name }: FileRow): string {
  return join(directory, name);
}

/** Comes out the same in a rebuilt catalogue, which so finds its previews in the cache. */
export function newPreviewKey(path: string, { size, mtimeMs }: Stamp): string {
  return hash('sha1', `${path}\0${size}\0${mtimeMs}`).slice(0, 24);
}

/** Changes to known files. Their items follow when the transaction ends. */
export interface Entries {
  store(spot: Spot, stamp: Stamp, reading: Reading, previewKey: string): void;
  /** A known file is at that spot now; whichever file had the spot is displaced. */
  place(row: FileRow, spot: Spot, stamp: Stamp): void;
  setState(row: FileRow, state: FileState): void;
  remove(row: FileRow): void;
}

/** The known files and directories, and the one way to change them with their items in step. */
export class Ledger {
  readonly files: FileTable;
  readonly directories: DirectoryTable;
  readonly catalog: Catalog;
  readonly #services: Needs<'catalog'>;

  constructor(services: Needs<'catalog'>) {
    this.#services = services;
    this.files = fileTable(services.db);
    this.directories = directoryTable(services.db);
    this.catalog = services.catalog;
  }

  fileAt(path: string): FileRow | undefined {
    const directory = this.directories.at(dirname(path));
    return directory && this.files.at({ directoryId: directory.id, name: basename(path) });
  }

  transaction<T>(work: () => T): T {
    return this.#services.db.transaction(work).immediate();
  }

  change<T>(bonds: Bonds, work: (entries: Entries) => T): T {
    return this.transaction(() => {
      const before: FileRow[] = [];
      const ids = new Set<number>();
      const result = work(this.#entries(before, ids));
      const after = [...ids].flatMap((id) => this.files.get(id) ?? []);
      const touched = [...before, ...after];
      rebuildItems(touched, bonds, this);
      for (const id of new Set(touched.map(({ directoryId }) => directoryId))) {
        this.directories.unsign(id);
        if (this.directories.dropIfEmpty(id)) this.catalog.directoriesChanged();
      }
      if (touched.some(({ problem }) => problem !== null)) {
        // A listener may query at once, and must find the transaction over.
        queueMicrotask(() => this.#services.events.emit('problems', null));
      }
      return result;
    });
  }

  #entries(before: FileRow[], ids: Set<number>): Entries {
    const { files } = this;
    return {
      store(spot, stamp, reading, previewKey) {
        const old = files.at(spot);
        if (old) before.push(old);
        ids.add(files.store(spot, stamp, reading, previewKey));
      },
      place(row, spot, stamp) {
        const occupant = files.at(spot);
        if (occupant && occupant.id !== row.id) files.setState(occupant.id, 'displaced');
        files.place(row.id, spot, stamp);
        before.push(row);
        ids.add(row.id);
      },
      setState(row, state) {
        files.setState(row.id, state);
        before.push(row);
      },
      remove(row) {
        files.remove(row.id);
        before.push(row);
      },
    };
  }
}
