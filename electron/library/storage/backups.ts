import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import type { Runtime } from '../services.ts';
import { isDamage, suspect } from './damage.ts';
import type { Database } from './database.ts';

const daysKept = 7;
const whileOpenEveryMs = 5 * 60_000;
/** A database past this size takes long enough to copy that once an hour must do. */
const largeBytes = 20_000_000;
const largeEveryMs = 60 * 60_000;

/** The backups of a database, one for each day on which it changed, newest first. */
export function backupsOf(file: string, folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder)
    .filter((name) => name.replace(/^\d{4}-\d\d-\d\d-/, '/') === `/${basename(file)}`)
    .sort()
    .reverse()
    .map((name) => join(folder, name));
}

function flushAndRename(temporary: string, target: string): void {
  const descriptor = openSync(temporary, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(temporary, target);
}

export function restore(backup: string, file: string): void {
  copyFileSync(backup, `${file}.restoring`);
  flushAndRename(`${file}.restoring`, file);
}

function backUp(db: Database, folder: string): void {
  mkdirSync(folder, { recursive: true });
  const name = `${new Date().toISOString().slice(0, 10)}-${basename(db.name)}`;
  const temporary = join(folder, `${name}.${process.pid}.tmp`);
  try {
    rmSync(temporary, { force: true });
    // Unlike a copy of the file, this reads every row, so damage never replaces a sound backup.
    db.prepare('VACUUM INTO ?').run(temporary);
    flushAndRename(temporary, join(folder, name));
  } finally {
    rmSync(temporary, { force: true });
  }
  for (const old of backupsOf(db.name, folder).slice(daysKept)) rmSync(old, { force: true });
}

/** Backs a database up every few minutes if it has changed. The answer does so a last time. */
export function keepBackingUp(db: Database, { layout, log }: Runtime): () => void {
  const changes = db.prepare<[], number>('SELECT total_changes()').pluck();
  let saved = changes.get();

  function isDue(): boolean {
    if (db.inTransaction) return false;
    const [newest] = backupsOf(db.name, layout.backups);
    if (newest === undefined) return true;
    if (changes.get() === saved) return false;
    const { size, mtimeMs } = statSync(newest);
    return size < largeBytes || Date.now() - mtimeMs > largeEveryMs;
  }

  function backUpIfDue(): void {
    try {
      if (!isDue()) return;
      backUp(db, layout.backups);
      saved = changes.get();
    } catch (error) {
      log.error(`${db.name} could not be backed up`, error);
      if (isDamage(error)) suspect(db.name);
    }
  }

  const timer = setInterval(backUpIfDue, whileOpenEveryMs).unref();
  return () => {
    clearInterval(timer);
    backUpIfDue();
  };
}
