import { existsSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Failure } from '../../../shared/failure.ts';
import type { Layout } from '../runtime/layout.ts';
import { errorCode } from '../runtime/system-error.ts';

const suspicion = '.check';

export function isDamage(error: unknown): boolean {
  if (/^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error) ?? '')) return true;
  if (!(error instanceof Error)) return false;
  // An error that comes from another thread can have lost its code.
  return error.message.includes('database disk image is malformed') || isDamage(error.cause);
}

/** Has the database checked in full when it is next opened. */
export function suspect(file: string): void {
  writeFileSync(file + suspicion, '');
}

export function isSuspect(file: string): boolean {
  return existsSync(file + suspicion);
}

export function clearSuspicion(file: string): void {
  rmSync(file + suspicion, { force: true });
}

/**
 * For an error from any work on an open library. If it shows damage, the databases are marked for
 * repair and the answer is a Failure that says so; any other error is the answer itself.
 */
export function explainDamage(error: unknown, layout: Layout): unknown {
  if (!isDamage(error)) return error;
  // SQLite does not say which database it was.
  const journals = existsSync(layout.journal) ? readdirSync(layout.journal) : [];
  const others = journals.filter((name) => name.endsWith('.db'));
  [layout.catalog, layout.user, ...others.map((name) => join(layout.journal, name))].forEach(
    suspect,
  );
  return new Failure(
    'unavailable',
    'A database of the library is damaged; your photos are not affected. Start Lightkeep again, and it will be repaired.',
    { cause: error },
  );
}

/** Moves a database and its log into a folder, where they are kept. Answers with the new path. */
export function setAside(file: string, folder: string): string {
  const time = new Date().toISOString().replace(/[:.]/g, '');
  const target = join(folder, `damaged-${time}-${basename(file)}`);
  try {
    // The log goes first: left beside a new database, it would damage that one too.
    for (const ending of ['-wal', '-shm', '']) {
      if (existsSync(file + ending)) renameSync(file + ending, target + ending);
    }
  } catch (cause) {
    const message = `${file} is damaged and cannot be set aside. Close other Lightkeep windows, check that ${dirname(file)} can be written, and start again.`;
    throw new Failure('busy', message, { cause });
  }
  return target;
}
