import Sqlite from 'better-sqlite3';
import { Failure } from '../../../shared/failure.ts';

export type Database = Sqlite.Database;

/** SQL that takes a database from one version to the next. */
export type Migration = string;

/**
 * Opens a database in WAL mode and brings it up to date. `user_version` counts the migrations that
 * it has had. `FULL` makes each commit survive a power cut; an index does without.
 */
export function openDatabase(
  file: string,
  migrations: readonly Migration[],
  synchronous: 'NORMAL' | 'FULL',
): Database {
  const db = new Sqlite(file, { timeout: 30_000 });
  try {
    const version = () => Number(db.pragma('user_version', { simple: true }));
    if (version() > migrations.length) {
      throw new Failure(
        'unavailable',
        `${file} was written by a newer Lightkeep. Update Lightkeep to open this library.`,
      );
    }
    db.pragma('journal_mode = WAL');
    db.pragma(`synchronous = ${synchronous}`);
    db.pragma('foreign_keys = ON');
    if (version() < migrations.length) {
      // The version is read again under the write lock: another process may have got there first.
      db.transaction(() => {
        for (const migration of migrations.slice(version())) db.exec(migration);
        db.pragma(`user_version = ${migrations.length}`);
      }).immediate();
    }
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}
