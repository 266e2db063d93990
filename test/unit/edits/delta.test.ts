import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf } from '../../../electron/library/edits/delta/content.ts';
import { applyDelta, makeDelta, proven } from '../../../electron/library/edits/delta/delta.ts';

function noise(seed, length) {
  return createHash('shake256', { outputLength: length }).update(String(seed)).digest();
}

async function roundTrip(base, target) {
  const pieces = await Array.fromAsync(makeDelta(contentOf(base), contentOf(target)));
  const made = Buffer.concat(await Array.fromAsync(applyDelta(contentOf(base), pieces)));
  expect(made.equals(target)).toBe(true);
  return pieces;
}

const sizeOf = (pieces) => Buffer.concat(pieces).length;

const block = fc.oneof(
  fc.tuple(fc.nat(3), fc.nat(3000)).map(([seed, length]) => noise(seed, length)),
  fc.tuple(fc.nat(1), fc.nat(3000)).map(([byte, length]) => Buffer.alloc(length, byte)),
  fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes)),
);
const file = fc.array(block, { maxLength: 8 }).map((blocks) => Buffer.concat(blocks));

test('a delta makes any file from any other, whatever they repeat, share or lack', async () => {
  const property = fc.asyncProperty(file, file, async (base, target) => {
    await roundTrip(base, target);
  });
  await fc.assert(property, { seed: 4, numRuns: 400 });
});

test('a delta is about as large as what was spliced in, wherever that lies', async () => {
  const base = noise('photo', 300_000);
  const splice = fc.record({ at: fc.nat(base.length), cut: fc.nat(5000), length: fc.nat(500) });
  const property = fc.asyncProperty(fc.array(splice, { maxLength: 4 }), async (splices) => {
    const target = splices.reduce(
      (bytes, { at, cut, length }) =>
        Buffer.concat([bytes.subarray(0, at), noise(at, length), bytes.subarray(at + cut)]),
      base,
    );
    const spliced = splices.reduce((sum, { length }) => sum + length, 0);
    expect(sizeOf(await roundTrip(base, target))).toBeLessThan(spliced + 250 * splices.length + 50);
  });
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

test('a bulk that moved and spans many windows costs a few bytes', async () => {
  const [media, index] = [noise('media', 5_000_000), noise('index', 40_000)];
  const base = Buffer.concat([noise('new head', 900), index, media, noise('new tail', 70)]);
  const target = Buffer.concat([noise('head', 100), media, index, noise('tail', 100)]);
  expect(sizeOf(await roundTrip(base, target))).toBeLessThan(300);
});

test('files with nothing in common give a delta in bounded pieces', async () => {
  const pieces = await roundTrip(noise('a', 100_000), noise('b', 3_500_000));
  expect(pieces.length).toBeGreaterThan(2);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(2_200_000);
});

test('a delta that would not give the original back is refused', async () => {
  const base = noise('base', 4000);
  const original = Buffer.concat([noise('head', 50), base]);
  const pieces = await roundTrip(base, original);
  const prove = (target) => Array.fromAsync(proven(pieces, contentOf(base), contentOf(target)));
  const flipped = Buffer.from(original);
  flipped[3000] ^= 1;

  expect(await prove(original)).toEqual(pieces);
  for (const other of [flipped, original.subarray(0, -1), Buffer.concat([original, base])]) {
    await expect(prove(other)).rejects.toThrow('would not have restored it');
  }
});

test('a delta stored by the first release still applies', async () => {
  const stored = Buffer.from('Y2RiAIHEJAYWMIMZTAIA', 'base64');
  const made = await Array.fromAsync(applyDelta(contentOf(Buffer.from('0123456789')), [stored]));
  expect(Buffer.concat(made).toString()).toBe('ab3456');
});
