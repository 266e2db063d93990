import type { FileRecord, Reading } from '../metadata/file-record.ts';
import type { Database } from '../storage/database.ts';
import { familyOf } from './family.ts';
import type { Stamp } from './stamp.ts';

export type FileState = 'present' | 'vanished' | 'displaced' | 'missing';

export interface FileRow extends Stamp {
  id: number;
  directoryId: number;
  directory: string;
  name: string;
  family: string;
  state: FileState;
  itemId: number | null;
  previewKey: string;
  contentId: string | null;
  problem: string | null;
  /** JSON. */
  stored: string | null;
}

/** Where a file lies. */
export interface Spot {
  directoryId: number;
  name: string;
}

export function recordIn({ stored }: FileRow): FileRecord | null {
  // Nothing but `store` writes this column.
  return stored === null ? null : (JSON.parse(stored) as FileRecord);
}

export type FileTable = ReturnType<typeof fileTable>;

const selectFiles = `
  SELECT files.id, directory_id AS directoryId, path AS directory, name, family, state, size,
    mtime_ms AS mtimeMs, ctime_ms AS ctimeMs, files.inode, item_id AS itemId,
    preview_key AS previewKey, content_id AS contentId, problem, record AS stored
  FROM files CROSS JOIN directories ON directories.id = directory_id`;

export function fileTable(db: Database) {
  function query<Parameters extends unknown[]>(condition: string) {
    const statement = db.prepare<unknown[], FileRow>(`${selectFiles} WHERE ${condition}`);
    return (...parameters: Parameters) => statement.all(...parameters);
  }
  const byId = query<[number]>('files.id = ?');
  const named = query<[number, string]>(`directory_id = ? AND name = ? AND state != 'displaced'`);
  const names = db
    .prepare<[number], string>(
      `SELECT name FROM files WHERE directory_id = ? AND state != 'displaced'`,
    )
    .pluck();
  const store = db.prepare<Record<string, unknown>, { id: number }>(
    `INSERT INTO files (directory_id, name, family, state, size, mtime_ms, ctime_ms, inode,
       preview_key, content_id, problem, record)
     VALUES (@directoryId, @name, @family, 'present', @size, @mtimeMs, @ctimeMs, @inode,
       @previewKey, @contentId, @problem, @record)
     ON CONFLICT (directory_id, name) WHERE state != 'displaced' DO UPDATE SET
       state = 'present', size = @size, mtime_ms = @mtimeMs, ctime_ms = @ctimeMs, inode = @inode,
       preview_key = @previewKey, content_id = @contentId, problem = @problem, record = @record
     RETURNING id`,
  );
  const place = db.prepare(
    `UPDATE files SET directory_id = @directoryId, name = @name, family = @family,
       state = 'present', size = @size, mtime_ms = @mtimeMs, ctime_ms = @ctimeMs, inode = @inode
     WHERE id = @id`,
  );
  const setState = db.prepare('UPDATE files SET state = ? WHERE id = ?');
  const setItem = db.prepare('UPDATE files SET item_id = ? WHERE id = ?');
  const remove = db.prepare('DELETE FROM files WHERE id = ?');

  function stampParameters({ directoryId, name }: Spot, { size, mtimeMs, ctimeMs, inode }: Stamp) {
    return { directoryId, name, family: familyOf(name), size, mtimeMs, ctimeMs, inode };
  }

  return {
    get: (id: number) => byId(id)[0],
    at: ({ directoryId, name }: Spot) => named(directoryId, name)[0],
    namesIn: (directoryId: number) => names.all(directoryId),
    inDirectory: query<[directoryId: number, limit: number]>('directory_id = ? LIMIT ?'),
    ofItem: query<[itemId: number]>('item_id = ?'),
    /** Both ends are included. */
    ofFamilies: query<[directoryId: number, first: string, last: string]>(
      'directory_id = ? AND family BETWEEN ? AND ?',
    ),
    withContent: query<[directoryId: number, contentId: string]>(
      'directory_id = ? AND content_id = ?',
    ),
    withInode: query<[inode: number]>('files.inode = ? LIMIT 20'),
    absentNamed: query<[size: number, name: string]>(
      `size = ? AND name = ? AND state != 'present' LIMIT 20`,
    ),
    absentDated: query<[size: number, mtimeMs: number]>(
      `size = ? AND mtime_ms = ? AND state != 'present' LIMIT 20`,
    ),
    unsettled: query<[directoryId: number, limit: number]>(
      `directory_id = ? AND state IN ('vanished', 'displaced') LIMIT ?`,
    ),
    unreadable: query<[]>(`problem IS NOT NULL AND state = 'present'`),

    /** Records what was read from a file, and answers with the id of its row. */
    store(spot: Spot, stamp: Stamp, reading: Reading, previewKey: string): number {
      const record = reading.kind === 'read' ? reading.record : null;
      const row = store.get({
        ...stampParameters(spot, stamp),
        previewKey,
        contentId: record?.contentId ?? null,
        problem: reading.kind === 'unreadable' ? reading.reason : null,
        record: record && JSON.stringify(record),
      });
      if (!row) throw new Error(`${spot.name} was not stored`);
      return row.id;
    },

    /** Says where a known file is now. Its content is as it was. */
    place(id: number, spot: Spot, stamp: Stamp): void {
      place.run({ id, ...stampParameters(spot, stamp) });
    },

    /** Makes the next scan read each unreadable file again. */
    doubtUnreadable(): void {
      db.exec(`
        UPDATE files SET ctime_ms = 0 WHERE problem IS NOT NULL;
        UPDATE directories SET signature = NULL
        WHERE id IN (SELECT directory_id FROM files WHERE problem IS NOT NULL)`);
    },

    setState: (id: number, state: FileState) => void setState.run(state, id),
    setItem: (id: number, itemId: number | null) => void setItem.run(itemId, id),
    remove: (id: number) => void remove.run(id),
  };
}
