import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { windowBytes, windowsOf, type Content } from './content.ts';
import { sharedRuns } from './shared-runs.ts';

/*
 * A delta makes a target from a base. It is a list of deflated pieces, each a list of whole
 * instructions with 48-bit little-endian numbers. Stored deltas must stay readable for good.
 *
 *   0, length, offset   take bytes from the base
 *   1, length, bytes    take these bytes
 */
const takeBase = 0;
const takeBytes = 1;
const numberBytes = 6;
const mostInstructionParts = 8192;

function instruction(code: number, ...numbers: number[]): Buffer {
  const bytes = Buffer.alloc(1 + numbers.length * numberBytes, code);
  numbers.forEach((number, index) =>
    bytes.writeUIntLE(number, 1 + index * numberBytes, numberBytes),
  );
  return bytes;
}

async function* instructionsFor(base: Content, target: Content): AsyncGenerator<Buffer[]> {
  async function* spelledOut(start: number, end: number): AsyncGenerator<Buffer[]> {
    for await (const bytes of windowsOf(target, start, end)) {
      yield [instruction(takeBytes, bytes.length), bytes];
    }
  }
  let covered = 0;
  for await (const run of sharedRuns(base, target)) {
    yield* spelledOut(covered, run.target);
    yield [instruction(takeBase, run.length, run.base)];
    covered = run.target + run.length;
  }
  yield* spelledOut(covered, target.size);
}

export async function* makeDelta(base: Content, target: Content): AsyncGenerator<Buffer> {
  let parts: Buffer[] = [];
  let size = 0;
  for await (const next of instructionsFor(base, target)) {
    parts.push(...next);
    for (const part of next) size += part.length;
    if (size >= windowBytes || parts.length >= mostInstructionParts) {
      yield deflateRawSync(Buffer.concat(parts));
      parts = [];
      size = 0;
    }
  }
  if (parts.length > 0) yield deflateRawSync(Buffer.concat(parts));
}

/** The target's bytes, in order. Whoever applies a stored delta checks their hash. */
export async function* applyDelta(base: Content, pieces: Iterable<Buffer>): AsyncGenerator<Buffer> {
  for (const piece of pieces) {
    const bytes = inflateRawSync(piece);
    for (let at = 0; at < bytes.length;) {
      const code = bytes[at];
      const length = bytes.readUIntLE(at + 1, numberBytes);
      at += 1 + numberBytes;
      if (code === takeBytes) {
        yield bytes.subarray(at, at + length);
        at += length;
      } else {
        const offset = bytes.readUIntLE(at, numberBytes);
        if (code !== takeBase || offset + length > base.size) {
          throw new Error('its undo data is damaged');
        }
        yield* windowsOf(base, offset, offset + length);
        at += numberBytes;
      }
    }
  }
}

/** Passes the pieces on, and throws unless applying them gives exactly the target. */
export async function* proven(
  pieces: AsyncIterable<Buffer> | Iterable<Buffer>,
  base: Content,
  target: Content,
): AsyncGenerator<Buffer> {
  const unproven = 'its undo data would not have restored it';
  let offset = 0;
  for await (const piece of pieces) {
    for await (const bytes of applyDelta(base, [piece])) {
      if (!bytes.equals(await target.read(offset, bytes.length))) throw new Error(unproven);
      offset += bytes.length;
    }
    yield piece;
  }
  if (offset !== target.size) throw new Error(unproven);
}
