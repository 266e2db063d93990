import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { Failure } from '../../../shared/failure.ts';
import { isDamage } from './damage.ts';

export type Database = Sqlite.Database;

/** SQL that takes a database from one version to the next. */
export type Migration = string;

/** A GLOB's pattern is left in view, since only then is an index used for it. */
const textOrParameter = /'[^']*'|"[^"]*"|--.*|GLOB \?|(\?\d*|[@:][a-z]\w*)/gi;

/**
 * SQLite parses and plans a statement again at every run if a parameter's value might suit a partial
 * index or a limit, which makes a lookup twenty times as dear. A `+` before it hides the value.
 */
function planStatementsOnce(db: Database): void {
  const prepare = db.prepare.bind(db);
  db.prepare = (sql) =>
    prepare(sql.replace(textOrParameter, (found, parameter) => (parameter ? `+${found}` : found)));
}

function refuseNewer(file: string, version: number, migrations: readonly Migration[]): void {
  if (version <= migrations.length) return;
  throw new Failure(
    'unavailable',
    `${file} was written by a newer Lightkeep. Update Lightkeep to open this library.`,
  );
}

/** Refuses a database from a newer release, without changing a byte of it. */
export function checkVersion(file: string, migrations: readonly Migration[]): void {
  if (!existsSync(file)) return;
  // A writer would fold a log that was left behind into the file; a reader would leave one behind.
  const db = new Sqlite(file, { readonly: existsSync(`${file}-wal`), timeout: 30_000 });
  try {
    refuseNewer(file, Number(db.pragma('user_version', { simple: true })), migrations);
  } catch (error) {
    // Damage is dealt with when the database is opened.
    if (!isDamage(error)) throw error;
  } finally {
    db.close();
  }
}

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
    refuseNewer(file, version(), migrations);
    db.pragma('journal_mode = WAL');
    db.pragma(`synchronous = ${synchronous}`);
    // On macOS a plain flush stops at the drive's own cache.
    if (synchronous === 'FULL') db.pragma('fullfsync = ON');
    db.pragma('foreign_keys = ON');
    planStatementsOnce(db);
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
