import { existsSync, mkdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Runtime } from '../services.ts';
import { backupsOf, keepBackingUp, restore } from './backups.ts';
import { clearSuspicion, isDamage, isSuspect, setAside } from './damage.ts';
import { openDatabase, type Database, type Migration } from './database.ts';

/** A database up to this size is checked in full at every opening; a larger one once it has failed. */
const checkedBytes = 8_000_000;

function sizeOf(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}

/** Touches the first and last row of each table, which costs nothing at any size. */
function touchEnds(db: Database): void {
  const tables = db.prepare<[], { name: string; wr: number }>(
    `SELECT name, wr FROM pragma_table_list WHERE schema = 'main' AND type IN ('table', 'shadow')`,
  );
  for (const { name, wr: withoutRowid } of tables.all()) {
    const rows = `SELECT 1 FROM "${name.replaceAll('"', '""')}" NOT INDEXED`;
    db.prepare(`${rows} LIMIT 1`).get();
    if (!withoutRowid) db.prepare(`${rows} ORDER BY rowid DESC LIMIT 1`).get();
  }
}

function isSound(file: string, check: 'ends' | 'quick_check' | 'integrity_check'): boolean {
  const db = new Sqlite(file, { timeout: 30_000 });
  try {
    touchEnds(db);
    return check === 'ends' || db.pragma(`${check}(1)`, { simple: true }) === 'ok';
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  } finally {
    db.close();
  }
}

function isDamaged(file: string): boolean {
  if (!existsSync(file)) return false;
  if (!isSuspect(file)) {
    return !isSound(file, sizeOf(file) <= checkedBytes ? 'quick_check' : 'ends');
  }
  const sound = isSound(file, 'integrity_check');
  if (sound) clearSuspicion(file);
  return !sound;
}

/** Of two processes that find the same fault, the second must not undo the first one's repair. */
function repairIf(faulty: () => boolean, { layout }: Runtime, repair: () => void): boolean {
  if (!faulty()) return false;
  mkdirSync(layout.backups, { recursive: true });
  const lock = new Sqlite(join(layout.root, 'repair.lock'), { timeout: 120_000 });
  try {
    lock.exec('BEGIN IMMEDIATE');
    if (!faulty()) return false;
    repair();
    return true;
  } finally {
    lock.close();
  }
}

function notify({ notices, log }: Runtime, sentence: string): void {
  notices.push(sentence);
  log.info(sentence);
}

/** Sets the catalogue aside if it is damaged, and says whether it was. */
export function discardIfDamaged(file: string, runtime: Runtime): boolean {
  return repairIf(
    () => isDamaged(file),
    runtime,
    () => {
      const kept = setAside(file, runtime.layout.backups);
      clearSuspicion(file);
      notify(
        runtime,
        `The catalogue was damaged, so it is being rebuilt from your photos. Albums, saved searches and history are kept. The damaged file is now ${kept}.`,
      );
    },
  );
}

/** A database whose content nothing could make again. */
export interface KeptDatabase {
  file: string;
  migrations: readonly Migration[];
  /** For a sentence to the user: "the history of edits". */
  holds: string;
}

function restoreIfDamaged({ file, holds }: KeptDatabase, runtime: Runtime): void {
  const backups = () => backupsOf(file, runtime.layout.backups);
  const isLost = () => sizeOf(file) === 0 && backups().length > 0;
  repairIf(
    () => isLost() || isDamaged(file),
    runtime,
    () => {
      const existed = existsSync(file);
      const kept = setAside(file, runtime.layout.backups);
      clearSuspicion(file);
      const backup = backups().find((path) => sizeOf(path) > 0 && isSound(path, 'integrity_check'));
      if (backup !== undefined) restore(backup, file);
      const outcome =
        backup === undefined
          ? 'It has no sound backup, so it starts empty.'
          : `It was restored from the backup of ${basename(backup).slice(0, 10)}; later changes to it are lost.`;
      const fault = `The database that holds ${holds} was ${existed ? 'damaged' : 'missing'}.`;
      notify(runtime, `${fault} ${outcome}${existed ? ` The damaged file is now ${kept}.` : ''}`);
    },
  );
}

/**
 * Opens a database that is backed up while it is open and by `close`. One that is damaged or gone
 * is first restored from its newest sound backup, with a notice for the user.
 */
export function openKeptDatabase(
  kept: KeptDatabase,
  runtime: Runtime,
): { db: Database; close: () => void } {
  restoreIfDamaged(kept, runtime);
  const db = openDatabase(kept.file, kept.migrations, 'FULL');
  const backUpLast = keepBackingUp(db, runtime);
  return {
    db,
    close() {
      backUpLast();
      db.close();
    },
  };
}
