import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../../electron/library/storage/database.ts';

function openNames() {
  const schema = `CREATE TABLE names (name TEXT); CREATE INDEX by_name ON names (name)`;
  const db = openDatabase(':memory:', [schema], 'NORMAL');
  onTestFinished(() => db.close());
  return db;
}

test('parameters are hidden from the planner, and text that looks like one stays as it is', () => {
  const statement = openNames()
    .prepare(`SELECT ?, :colon, @at, 'why? it''s :so' AS "or:not?" LIMIT ?`)
    .raw();
  expect(statement.source).toBe(`SELECT +?, +:colon, +@at, 'why? it''s :so' AS "or:not?" LIMIT +?`);
  expect(statement.get('007', 1, { colon: null, at: 1.5 })).toEqual([
    '007',
    null,
    1.5,
    "why? it's :so",
  ]);
});

test.each(['name = ?', 'name GLOB ?'])('%s is still answered from the index', (condition) => {
  const plan = openNames().prepare(`EXPLAIN QUERY PLAN SELECT * FROM names WHERE ${condition}`);
  expect(plan.get('img*').detail).toMatch(/^SEARCH .* by_name/);
});
