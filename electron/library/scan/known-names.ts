import { readdirSync, type Dirent } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode } from '../runtime/system-error.ts';
import type { Database } from '../storage/database.ts';
import { cutFamily, familyOf } from './family.ts';
import { roleByName } from './file-kinds.ts';

/** Lists the names that the catalogue has in a directory: those of files that are there, or gone. */
export function knownNames(
  db: Database,
  which: 'present' | 'gone',
): (directory: string) => string[] {
  const query = db.prepare<[string], string>(
    `SELECT name FROM directories CROSS JOIN files ON directory_id = directories.id
     WHERE path = ? AND state ${which === 'present' ? '=' : '!='} 'present'`,
  );
  return (directory) => query.pluck().all(directory);
}

/** Whoever works on a file in a directory that cannot be listed meets the error, and names it. */
function entriesIn(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    if (errorCode(error) === null) throw error;
    return [];
  }
}

/**
 * Finds the files that have arrived beside a photo since the last scan and may belong to it, as
 * another program's new sidecar does. Each directory is listed once, and each file given once.
 */
export function unscannedFinder(db: Database): (path: string) => string[] {
  const presentIn = knownNames(db, 'present');
  const kinOf = (name: string) => cutFamily(familyOf(name));
  const listed = new Map<string, Map<string, string[]>>();

  function unscannedIn(directory: string): Map<string, string[]> {
    const known = new Set(presentIn(directory));
    const names = entriesIn(directory)
      .filter((entry) => !known.has(entry.name) && entry.isFile() && roleByName(entry.name))
      .map(({ name }) => name);
    return Map.groupBy(names, kinOf);
  }

  return (path) => {
    const directory = dirname(path);
    const families = listed.get(directory) ?? unscannedIn(directory);
    listed.set(directory, families);
    if (families.size === 0) return [];
    const kin = kinOf(basename(path));
    const names = families.get(kin) ?? [];
    families.delete(kin);
    return names.map((name) => join(directory, name));
  };
}
