import { join } from 'node:path';
import { files } from '../catalog/migrations/001-files.ts';
import { items } from '../catalog/migrations/002-items.ts';
import { previews } from '../catalog/migrations/003-previews.ts';
import { journalFile, journalMigrations } from '../edits/journal/migrations.ts';
import type { Runtime } from '../services.ts';
import { checkVersion, openDatabase, type Database } from './database.ts';
import { discardIfDamaged, openKeptDatabase } from './recovery.ts';
import { folders } from './user-migrations/001-folders.ts';
import { collections } from './user-migrations/002-collections.ts';
import { checksums } from './user-migrations/003-checksums.ts';

export interface Storage {
  /** The index. */
  db: Database;
  /** What outlasts the index. */
  user: Database;
  /** Whether a damaged index was set aside, so that it is empty until the next scan. */
  catalogLost: boolean;
  close: () => void;
}

const userMigrations = [folders, collections, checksums];
const catalogMigrations = [files, items, previews];

export function openStorage(runtime: Runtime): Storage {
  const { layout } = runtime;
  // A library from a newer release is refused before any of its databases is changed.
  checkVersion(layout.user, userMigrations);
  checkVersion(layout.catalog, catalogMigrations);
  checkVersion(join(layout.journal, journalFile), journalMigrations);

  const holds = 'your folders, albums, saved searches and settings';
  const user = openKeptDatabase({ file: layout.user, migrations: userMigrations, holds }, runtime);
  try {
    const catalogLost = discardIfDamaged(layout.catalog, runtime);
    const db = openDatabase(layout.catalog, catalogMigrations, 'NORMAL');
    return {
      db,
      user: user.db,
      catalogLost,
      close() {
        db.close();
        user.close();
      },
    };
  } catch (error) {
    user.close();
    throw error;
  }
}
