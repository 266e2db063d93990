import { files } from '../catalog/migrations/001-files.ts';
import { items } from '../catalog/migrations/002-items.ts';
import { previews } from '../catalog/migrations/003-previews.ts';
import type { Runtime } from '../services.ts';
import { openDatabase, type Database } from './database.ts';
import { folders } from './user-migrations/001-folders.ts';
import { collections } from './user-migrations/002-collections.ts';
import { checksums } from './user-migrations/003-checksums.ts';

export interface Storage {
  /** The index. */
  db: Database;
  /** What outlasts the index. */
  user: Database;
  close: () => void;
}

export function openStorage({ layout }: Runtime): Storage {
  const user = openDatabase(layout.user, [folders, collections, checksums], 'FULL');
  const db = openDatabase(layout.catalog, [files, items, previews], 'NORMAL');
  return {
    db,
    user,
    close() {
      db.close();
      user.close();
    },
  };
}
