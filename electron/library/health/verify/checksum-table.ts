import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { Item, ItemFile } from '../../../../shared/item.ts';
import type { Database } from '../../storage/database.ts';

export interface Checksum {
  id: number;
  path: string;
  identity: string;
  size: number;
  mtimeMs: number;
  sha256: string;
  recorded: string;
  changed: number;
}

/** A file as it was just read. */
export type Sighting = Omit<Checksum, 'id' | 'recorded' | 'changed'>;
export type Verdict = 'intact' | 'recorded' | 'changed';

const columns = 'id, path, identity, size, mtime_ms AS mtimeMs, sha256, recorded, changed';

/** The preview key stays with an item through moves, ours and other programs'. */
export function identityOf(item: Item, file: ItemFile): string {
  return `${item.previewKey} ${file.role} ${extname(file.path).toLowerCase()}`;
}

export function checksumTable(user: Database) {
  const related = user.prepare<[string, string], Checksum>(
    `SELECT ${columns} FROM checksums WHERE path = ? OR identity = ?`,
  );
  const insert = user.prepare(
    `INSERT INTO checksums (path, identity, size, mtime_ms, sha256, recorded)
     VALUES (@path, @identity, @size, @mtimeMs, @sha256, @recorded)`,
  );
  const follow = user.prepare(
    `UPDATE checksums SET path = @path, identity = @identity, changed = @changed,
       size = @size, mtime_ms = @mtimeMs WHERE id = @id`,
  );
  const remove = user.prepare('DELETE FROM checksums WHERE id = ?');

  /** `basis` is the checksum that the verdict rests on. */
  function judge(seen: Sighting): { verdict: Verdict; basis?: Checksum; known: Checksum[] } {
    const known = related.all(seen.path, seen.identity);
    const same = known.find(({ sha256 }) => sha256 === seen.sha256);
    if (same) return { verdict: 'intact', basis: same, known };
    // A file that changed unseen stays reported through later edits, until restored or accepted.
    const basis =
      known.find((row) => row.size === seen.size && Math.abs(row.mtimeMs - seen.mtimeMs) < 1) ??
      known.find((row) => row.changed);
    return { verdict: basis ? 'changed' : 'recorded', basis, known };
  }

  function enter(seen: Sighting): Verdict {
    const { verdict, basis, known } = judge(seen);
    if (basis) {
      const now = { ...seen, id: basis.id, changed: Number(verdict === 'changed') };
      const keys = ['path', 'identity', 'changed', 'size', 'mtimeMs'] as const;
      if (keys.some((key) => now[key] !== basis[key])) follow.run(now);
      return verdict;
    }
    for (const { id, path, identity } of known) {
      if (path === seen.path && identity === seen.identity) remove.run(id);
    }
    insert.run({ ...seen, recorded: new Date().toISOString() });
    return verdict;
  }

  return {
    verdictOn: (seen: Sighting) => judge(seen).verdict,
    enter,
    changed: () =>
      user
        .prepare<[], Checksum>(`SELECT ${columns} FROM checksums WHERE changed ORDER BY path`)
        .all(),
    accept(paths: readonly string[]): void {
      user
        .prepare('DELETE FROM checksums WHERE changed AND path IN (SELECT value FROM json_each(?))')
        .run(JSON.stringify(paths));
    },
  };
}

/**
 * For files that Lightkeep has rewritten. An edit can keep both the size and the modification time,
 * and would then pass for damage; the checksum may stand under a name that the file had earlier.
 */
export function forgetChecksums(user: Database, paths: readonly string[]): void {
  if (!user.prepare('SELECT 1 FROM checksums LIMIT 1').get()) return;
  const sameStamp = user.prepare<[number, number, number], Checksum>(
    `SELECT ${columns} FROM checksums WHERE size = ? AND mtime_ms > ? AND mtime_ms < ? AND NOT changed`,
  );
  const stale = paths.flatMap((path) => {
    const stats = existsSync(path) && statSync(path);
    const rows = stats ? sameStamp.all(stats.size, stats.mtimeMs - 1, stats.mtimeMs + 1) : [];
    return rows.filter((row) => row.path === path || !existsSync(row.path)).map(({ id }) => id);
  });
  if (stale.length === 0) return;
  user
    .prepare('DELETE FROM checksums WHERE id IN (SELECT value FROM json_each(?))')
    .run(JSON.stringify(stale));
}
