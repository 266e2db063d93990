import type { Database } from '../storage/database.ts';
import type { Obstacle } from './listing.ts';
import { rangeOf, withinSql, type PathRange } from './paths.ts';
import type { Scope } from './walk.ts';

export interface DirectoryRow {
  id: number;
  path: string;
  folder: string;
  online: number;
  signature: string | null;
  inode: number | null;
}

export type DirectoryTable = ReturnType<typeof directoryTable>;

export function directoryTable(db: Database) {
  const select = 'SELECT id, path, folder, online, signature, inode FROM directories';
  const at = db.prepare<[string], DirectoryRow>(`${select} WHERE path = ?`);
  const within = db.prepare<PathRange & { folder: string }, DirectoryRow>(
    `${select} WHERE ${withinSql} AND +folder = @folder`,
  );
  const insert = db.prepare<[string, string]>(
    'INSERT INTO directories (path, folder) VALUES (?, ?)',
  );
  const sign = db.prepare('UPDATE directories SET signature = ?, inode = ? WHERE id = ?');
  const unsign = db.prepare(
    'UPDATE directories SET signature = NULL WHERE id = ? AND signature IS NOT NULL',
  );
  const setOnline = db.prepare('UPDATE directories SET online = ? WHERE id = ?');
  const dropIfEmpty = db.prepare(
    `DELETE FROM directories
     WHERE id = @id AND NOT EXISTS (SELECT 1 FROM files WHERE directory_id = @id)`,
  );

  return {
    at: (path: string) => at.get(path),

    inScope({ folder, path, deep }: Scope): DirectoryRow[] {
      return deep ? within.all({ ...rangeOf(path), folder }) : at.all(path);
    },

    /** The id of a directory, which is added if need be. */
    idOf(path: string, folder: string): number {
      return at.get(path)?.id ?? Number(insert.run(path, folder).lastInsertRowid);
    },

    sign: (id: number, signature: string, inode: number) => void sign.run(signature, inode, id),
    unsign: (id: number) => void unsign.run(id),
    setOnline: (id: number, online: boolean) => void setOnline.run(Number(online), id),
    dropIfEmpty: (id: number) => dropIfEmpty.run({ id }).changes > 0,

    mountPoints: () =>
      new Set(db.prepare<[], string>('SELECT path FROM mount_points').pluck().all()),

    setMountPoint(path: string, mounted: boolean): void {
      const sql = mounted
        ? 'INSERT OR IGNORE INTO mount_points VALUES (?)'
        : 'DELETE FROM mount_points WHERE path = ?';
      db.prepare(sql).run(path);
    },

    obstacles: () => db.prepare<[], Obstacle>('SELECT * FROM obstacles ORDER BY path').all(),

    replaceObstacles(old: readonly Obstacle[], found: readonly Obstacle[]): void {
      const remove = db.prepare('DELETE FROM obstacles WHERE path = ?');
      const add = db.prepare('INSERT OR REPLACE INTO obstacles VALUES (@path, @reason)');
      for (const { path } of old) remove.run(path);
      for (const obstacle of found) add.run(obstacle);
    },
  };
}
