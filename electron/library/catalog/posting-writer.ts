import type { ItemId } from '../../../shared/item.ts';
import type { Database } from '../storage/database.ts';
import { unpack } from './postings.ts';

/** A block this size stays inside its page of the tree, with no overflow page to chase. */
const idsPerBlock = 220;

type Values = Record<string, string[]>;
/** Whether each item now has the value. */
type Holders = Map<ItemId, boolean>;

/** Gathers a batch's changes, so that each block is rewritten once. */
export class PostingChanges {
  readonly byAttribute = new Map<string, Map<string, Holders>>();

  /** `before` and `after` list an item's values by attribute. */
  record(id: ItemId, before: Values | null, after: Values | null): void {
    for (const attribute of Object.keys(after ?? before ?? {})) {
      const [old = [], now = []] = [before?.[attribute], after?.[attribute]];
      for (const value of old) if (!now.includes(value)) this.#of(attribute, value).set(id, false);
      for (const value of now) if (!old.includes(value)) this.#of(attribute, value).set(id, true);
    }
  }

  #of(attribute: string, value: string): Holders {
    let values = this.byAttribute.get(attribute);
    if (!values) this.byAttribute.set(attribute, (values = new Map<string, Holders>()));
    let holders = values.get(value);
    if (!holders) values.set(value, (holders = new Map<ItemId, boolean>()));
    return holders;
  }
}

export function postingWriter(db: Database): (changes: PostingChanges) => void {
  const selectBlock = db.prepare<[string, string, ItemId], { lowest: ItemId; ids: Buffer }>(`
    SELECT lowest, ids FROM postings WHERE attribute = ? AND value = ? AND lowest <= ?
    ORDER BY lowest DESC LIMIT 1`);
  const store = db.prepare('INSERT OR REPLACE INTO postings VALUES (?, ?, ?, ?)');
  const remove = db.prepare(
    'DELETE FROM postings WHERE attribute = ? AND value = ? AND lowest = ?',
  );

  /** From the highest changed id down, a block at a time. */
  function write(attribute: string, value: string, holders: Holders): void {
    const waiting = [...holders.keys()].sort((a, b) => a - b);
    for (let highest = waiting.at(-1); highest !== undefined; highest = waiting.at(-1)) {
      const block = selectBlock.get(attribute, value, highest);
      const lowest = block?.lowest ?? 0;
      const changed = waiting.splice(waiting.findLastIndex((id) => id < lowest) + 1);
      const old = block ? unpack(block.ids) : new Uint32Array();
      const appends = (changed[0] ?? 0) > (old.at(-1) ?? 0);
      const kept = appends ? old : old.filter((id) => !holders.has(id));
      const added = changed.filter((id) => holders.get(id));
      const ids = new Uint32Array(kept.length + added.length);
      ids.set(kept);
      ids.set(added, kept.length);
      if (!appends) ids.sort();
      if (ids.length === 0) remove.run(attribute, value, lowest);

      // A scan fills each block and goes on; edits in the middle leave room for more of them.
      const step = appends
        ? idsPerBlock
        : Math.ceil(ids.length / Math.ceil(ids.length / idsPerBlock));
      for (let start = 0; start < ids.length; start += step) {
        const part = ids.subarray(start, start + step);
        const packed = Buffer.from(part.buffer, part.byteOffset, part.byteLength);
        store.run(attribute, value, start === 0 ? lowest : part[0], packed);
      }
    }
  }

  return ({ byAttribute }) => {
    for (const [attribute, values] of byAttribute) {
      for (const [value, holders] of values) write(attribute, value, holders);
    }
  };
}
