import type { Database } from '../storage/database.ts';
import type { Attribute } from './attributes.ts';

/** The items that have one value. */
export interface Posting {
  value: string;
  ids: Uint32Array;
}

export function unpack(blob: Uint8Array): Uint32Array {
  const aligned = blob.byteOffset % 4 === 0 ? blob : Uint8Array.from(blob);
  return new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

/** SQLite joins the blocks, bytes intact, far faster than it hands them over one by one. */
const joinedIds = "CAST(group_concat(ids, '') AS BLOB)";

export function postingReader(db: Database) {
  const selectAll = db.prepare<[Attribute], { value: string; ids: Buffer }>(
    `SELECT value, ${joinedIds} AS ids FROM postings WHERE attribute = ? GROUP BY value`,
  );
  const selectSome = db
    .prepare<[Attribute, string], Buffer | null>(
      `SELECT ${joinedIds} FROM postings
       WHERE attribute = ? AND value IN (SELECT value FROM json_each(?))`,
    )
    .pluck();
  // Hops from each value to the next, over its blocks.
  const selectValues = db
    .prepare<{ attribute: Attribute }, string>(
      `WITH RECURSIVE known (value) AS (
         SELECT min(value) FROM postings WHERE attribute = :attribute
         UNION ALL
         SELECT (SELECT min(value) FROM postings WHERE attribute = :attribute AND value > known.value)
         FROM known WHERE value IS NOT NULL
       ) SELECT value FROM known WHERE value IS NOT NULL`,
    )
    .pluck();

  return {
    all: (attribute: Attribute): Posting[] =>
      selectAll.all(attribute).map(({ value, ids }) => ({ value, ids: unpack(ids) })),
    values: (attribute: Attribute): string[] => selectValues.all({ attribute }),
    /** An item comes once for each of the values that it has. */
    idsWith: (attribute: Attribute, values: readonly string[]): Uint32Array =>
      unpack(selectSome.get(attribute, JSON.stringify(values)) ?? new Uint8Array()),
  };
}
