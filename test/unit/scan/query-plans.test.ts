import Sqlite from 'better-sqlite3';
import { expect, test, vi } from 'vitest';
import { files } from '../../../electron/library/catalog/migrations/001-files.ts';
import { fileTable } from '../../../electron/library/scan/file-table.ts';

test.each([
  ['at', [{ directoryId: 1, name: 'a' }], 'files_by_name (directory_id=? AND name=?)'],
  ['ofFamilies', [1, 'a', 'b'], 'files_by_family (directory_id=? AND family>? AND family<?)'],
  ['ofItem', [1], 'files_by_item (item_id=?)'],
  ['withContent', [1, 'x'], 'files_by_content (directory_id=? AND content_id=?)'],
  ['withInode', [1], 'files_by_inode (inode=?)'],
  ['absentNamed', [1, 'a'], 'absent_files_by_name (size=? AND name=?)'],
  ['absentDated', [1, 1], 'absent_files_by_time (size=? AND mtime_ms=?)'],
  ['unsettled', [1, 1], 'unsettled_files (directory_id=?)'],
  ['unreadable', [], 'unreadable_files'],
])('%s reads only the rows that it answers with', (name, parameters, index) => {
  const verbose = vi.fn();
  const db = new Sqlite(':memory:', { verbose }).exec(files);
  fileTable(db)[name](...parameters);
  const [step] = db.prepare(`EXPLAIN QUERY PLAN ${verbose.mock.lastCall[0]}`).all();
  db.close();
  expect(step.detail).toContain(index);
});
