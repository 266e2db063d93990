import type { ItemId } from '../../../shared/item.ts';

export type IdList = ArrayLike<ItemId> & Iterable<ItemId>;

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * An unchanging set of item ids, a bit for each: a million items are 125 kB, and AND, OR and NOT
 * cost the same whatever they match. The loops are indexed because they are the hottest there are.
 */
export class IdSet {
  static readonly empty = new IdSet(new Int32Array());
  readonly words: Int32Array;
  #size: number | undefined;

  constructor(words: Int32Array) {
    this.words = words;
  }

  /** Ids past `highest` are left out. */
  static of(highest: ItemId, lists: Iterable<IdList>): IdSet {
    const words = new Int32Array((highest >>> 5) + 1);
    for (const ids of lists) {
      for (let at = 0; at < ids.length; at++) {
        const id = ids[at] ?? 0;
        if (id <= highest) words[id >>> 5] = (words[id >>> 5] ?? 0) | (1 << id);
      }
    }
    return new IdSet(words);
  }

  get size(): number {
    return (this.#size ??= this.words.reduce((sum, word) => sum + bitCount(word), 0));
  }

  has(id: ItemId): boolean {
    return ((this.words[Math.floor(id / 32)] ?? 0) & (1 << id)) !== 0;
  }

  and(other: IdSet): IdSet {
    return new IdSet(this.words.map((word, at) => word & (other.words[at] ?? 0)));
  }

  or(other: IdSet): IdSet {
    if (other.words.length > this.words.length) return other.or(this);
    return new IdSet(this.words.map((word, at) => word | (other.words[at] ?? 0)));
  }

  without(other: IdSet): IdSet {
    return new IdSet(this.words.map((word, at) => word & ~(other.words[at] ?? 0)));
  }

  /** How many of `ids` it holds. */
  countOf(ids: Uint32Array): number {
    const { words } = this;
    let count = 0;
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] ?? 0;
      count += ((words[id >>> 5] ?? 0) >>> id) & 1;
    }
    return count;
  }

  /** Those of `ids` that it holds, in their order. */
  filter(ids: Uint32Array): Uint32Array {
    const { words } = this;
    const kept = new Uint32Array(this.countOf(ids));
    let count = 0;
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at] ?? 0;
      if (((words[id >>> 5] ?? 0) >>> id) & 1) kept[count++] = id;
    }
    return kept;
  }

  /** Lowest first. */
  toArray(): Uint32Array {
    const ids = new Uint32Array(this.size);
    let count = 0;
    this.words.forEach((word, at) => {
      for (let rest = word; rest !== 0; rest &= rest - 1) {
        ids[count++] = at * 32 + 31 - Math.clz32(rest & -rest);
      }
    });
    return ids;
  }
}
