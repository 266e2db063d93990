import type { Hash } from './fingerprint.ts';

/** Two hashes this close have a quarter in which they differ by one bit at most. */
export const radius = 7;
const quarterValues = 2 ** 16;
const flips = [0, ...Array.from({ length: 16 }, (_, bit) => 1 << bit)];

function bitsIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function quartersOf([high, low]: Hash): number[] {
  return [high >>> 16, high & 0xffff, low >>> 16, low & 0xffff];
}

/** Finds near hashes by looking up each quarter, and each value one bit away from it. */
export class HashIndex {
  /** For each quarter and value, runs of high half, low half and id, side by side in memory. */
  readonly #buckets = new Array<Int32Array | undefined>(4 * quarterValues).fill(undefined);
  readonly #lengths = new Uint32Array(4 * quarterValues);

  add(id: number, hash: Hash): void {
    for (const [quarter, value] of quartersOf(hash).entries()) {
      const slot = quarter * quarterValues + value;
      const length = this.#lengths[slot] ?? 0;
      let bucket = this.#buckets[slot];
      if (!bucket || bucket.length === length) {
        const larger = new Int32Array(3 * Math.ceil(4 + length / 2));
        if (bucket) larger.set(bucket);
        bucket = this.#buckets[slot] = larger;
      }
      bucket.set([hash[0], hash[1], id], length);
      this.#lengths[slot] = length + 3;
    }
  }

  /** Ids within the radius, nearest first. A time-lapse has thousands, hence the limit. */
  near(hash: Hash, limit: number): number[] {
    const [high, low] = hash;
    const found = new Map<number, number>();
    const quarters = quartersOf(hash);
    for (const flip of flips) {
      for (let quarter = 0; quarter < 4; quarter++) {
        const slot = quarter * quarterValues + ((quarters[quarter] ?? 0) ^ flip);
        const bucket = this.#buckets[slot];
        if (!bucket) continue;
        const length = this.#lengths[slot] ?? 0;
        for (let at = 0; at < length && found.size < limit; at += 3) {
          const distance = bitsIn((bucket[at] ?? 0) ^ high) + bitsIn((bucket[at + 1] ?? 0) ^ low);
          if (distance <= radius) found.set(bucket[at + 2] ?? 0, distance);
        }
      }
    }
    return [...found].sort((a, b) => a[1] - b[1]).map(([id]) => id);
  }
}
