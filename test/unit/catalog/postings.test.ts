import Sqlite from 'better-sqlite3';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { files } from '../../../electron/library/catalog/migrations/001-files.ts';
import { items } from '../../../electron/library/catalog/migrations/002-items.ts';
import { PostingChanges, postingWriter } from '../../../electron/library/catalog/posting-writer.ts';
import { postingReader } from '../../../electron/library/catalog/postings.ts';

test('blocks that fill, split and empty hold exactly the ids that were given them', async () => {
  const db = new Sqlite(':memory:').exec(files).exec(items);
  const [write, reader] = [postingWriter(db), postingReader(db)];
  const run = fc.record({
    from: fc.integer({ min: 1, max: 1500 }),
    length: fc.nat(700),
    step: fc.integer({ min: 1, max: 3 }),
    held: fc.boolean(),
  });
  const property = fc.property(fc.array(fc.array(run, { maxLength: 3 })), (batches) => {
    db.exec('DELETE FROM postings');
    const expected = new Set();
    for (const runs of batches) {
      const changes = new PostingChanges();
      for (const { from, length, step, held } of runs) {
        for (let id = from; id < from + length; id += step) {
          changes.record(
            id,
            { keyword: expected.has(id) ? ['k'] : [] },
            { keyword: held ? ['k'] : [] },
          );
          expected[held ? 'add' : 'delete'](id);
        }
      }
      write(changes);
      expect(reader.idsWith('keyword', ['k']).join()).toBe(
        Uint32Array.from(expected).sort().join(),
      );
      expect(reader.values('keyword')).toEqual(expected.size > 0 ? ['k'] : []);
    }
  });
  await fc.assert(property, { seed: 11, numRuns: 100 });
  db.close();
});
