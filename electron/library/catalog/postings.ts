import type { ItemId } from '../../../shared/item.ts';
import type { Database } from '../storage/database.ts';
import type { Attribute } from './attributes.ts';

/** The items that have one value. */
export interface Posting {
  value: string;
  ids: Uint32Array;
}

/** Small enough that saving one item rewrites a page or two for each of its values. */
const idsPerBlock = 2000;

function unpack(blob: Uint8Array): Uint32Array {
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

type Key = [attribute: string, value: string, block: number];

/** Gathers a batch's changes, so that each block is rewritten once. */
export class PostingChanges {
  readonly blocks = new Map<string, { key: Key; held: Map<ItemId, boolean> }>();

  /** `before` and `after` list an item's values by attribute. */
  record(id: ItemId, before: Record<string, string[]>, after: Record<string, string[]>): void {
    for (const attribute of Object.keys({ ...before, ...after })) {
      const [old = [], now = []] = [before[attribute], after[attribute]];
      for (const value of old) if (!now.includes(value)) this.#set(attribute, value, id, false);
      for (const value of now) if (!old.includes(value)) this.#set(attribute, value, id, true);
    }
  }

  #set(attribute: string, value: string, id: ItemId, isHeld: boolean): void {
    const block = Math.floor(id / idsPerBlock);
    const name = `${block} ${attribute} ${value}`;
    let change = this.blocks.get(name);
    if (!change) {
      change = { key: [attribute, value, block], held: new Map() };
      this.blocks.set(name, change);
    }
    change.held.set(id, isHeld);
  }
}

export function postingWriter(db: Database): (changes: PostingChanges) => void {
  const select = db.prepare<Key, { id: number; ids: Buffer }>(
    'SELECT id, ids FROM postings WHERE attribute = ? AND value = ? AND block = ?',
  );
  const insert = db.prepare(
    'INSERT INTO postings (attribute, value, block, ids) VALUES (?, ?, ?, ?)',
  );
  const update = db.prepare('UPDATE postings SET ids = ? WHERE id = ?');
  const remove = db.prepare('DELETE FROM postings WHERE id = ?');

  return ({ blocks }) => {
    for (const { key, held } of blocks.values()) {
      const row = select.get(...key);
      const old = unpack(row?.ids ?? new Uint8Array());
      const added = [...held.keys()].filter((id) => held.get(id));
      const lowest = Math.min(...held.keys());
      const isUntouched = (id: ItemId) => id < lowest || !held.has(id);
      const kept = old.every(isUntouched) ? old : old.filter(isUntouched);
      const ids = new Uint32Array(kept.length + added.length);
      ids.set(kept);
      ids.set(added, kept.length);
      const blob = Buffer.from(ids.buffer);
      if (!row && ids.length > 0) insert.run(...key, blob);
      else if (row && ids.length > 0) update.run(blob, row.id);
      else if (row) remove.run(row.id);
    }
  };
}
