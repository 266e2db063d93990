import { windowBytes, type Content } from './content.ts';

/** A stretch of the target that the base holds too. */
interface SharedRun {
  target: number;
  base: number;
  length: number;
}

const anchorBytes = 16;
const leastStride = 64;
const mostAnchors = 4096;
const firstStepBytes = 256;

function fingerprint(bytes: Buffer, at: number): number {
  let mixed = 0;
  for (let word = 0; word < anchorBytes; word += 4) {
    mixed = Math.imul(mixed ^ bytes.readInt32LE(at + word), 0x2c1b3c6d);
    mixed ^= mixed >>> 15;
  }
  return mixed >> 1;
}

/** Evenly spaced samples of the base: any shared run longer than their spacing holds one. */
async function anchorsOf(base: Content): Promise<Map<number, number>> {
  const stride = Math.max(leastStride, Math.ceil(base.size / mostAnchors));
  const span = stride * Math.max(1, Math.floor(windowBytes / stride));
  const anchors = new Map<number, number>();
  for (let start = 0; start < base.size; start += span) {
    const window = await base.read(start, span - stride + anchorBytes);
    for (let at = 0; at + anchorBytes <= window.length; at += stride) {
      const key = fingerprint(window, at);
      // In padding and other repeats, the first place leads to the longest run.
      if (!anchors.has(key)) anchors.set(key, start + at);
    }
  }
  return anchors;
}

/** How many bytes at the start (1) or the end (-1) of two buffers of one length are the same. */
function sameBytes(a: Buffer, b: Buffer, direction: 1 | -1): number {
  let same = 0;
  for (let step = a.length; step > 0 && same < a.length;) {
    const from = direction === 1 ? same : a.length - same - step;
    if (a.compare(b, from, from + step, from, from + step) === 0) same += step;
    else step >>= 1;
    step = Math.min(step, a.length - same);
  }
  return same;
}

/** How far the two agree from those places, forwards or backwards, up to `limit`. */
async function reach(
  contents: { base: Content; target: Content },
  from: { base: number; target: number },
  direction: 1 | -1,
  limit: number,
): Promise<number> {
  let reached = 0;
  for (let step = firstStepBytes; reached < limit; step = Math.min(step * 8, windowBytes)) {
    const length = Math.min(step, limit - reached);
    const shift = direction === 1 ? reached : -reached - length;
    const same = sameBytes(
      await contents.base.read(from.base + shift, length),
      await contents.target.read(from.target + shift, length),
      direction,
    );
    reached += same;
    if (same < length) break;
  }
  return reached;
}

/** Runs that lie anywhere in the base: HEIC, TIFF and video move their bulk when metadata grows. */
async function* movedRuns(base: Content, target: Content): AsyncGenerator<SharedRun> {
  if (Math.min(base.size, target.size) < anchorBytes) return;
  const anchors = await anchorsOf(base);
  let covered = 0;
  let position = 0;
  while (position + anchorBytes <= target.size) {
    const start = position;
    const window = await target.read(start, windowBytes);
    while (position - start + anchorBytes <= window.length) {
      const anchor = anchors.get(fingerprint(window, position - start));
      if (anchor === undefined) {
        position += 1;
        continue;
      }
      const from = { base: anchor, target: position };
      const room = Math.min(base.size - anchor, target.size - position);
      const ahead = await reach({ base, target }, from, 1, room);
      if (ahead < anchorBytes) {
        position += 1;
        continue;
      }
      const behind = await reach({ base, target }, from, -1, Math.min(anchor, position - covered));
      yield { target: position - behind, base: anchor - behind, length: behind + ahead };
      position += ahead;
      covered = position;
    }
  }
}

function middleOf(content: Content, head: number, tail: number): Content {
  const size = content.size - head - tail;
  return {
    size,
    read: (offset, length) => content.read(head + offset, Math.min(length, size - offset)),
  };
}

/**
 * The runs that the target shares with the base, in the target's order and not overlapping there.
 * Most edits leave both ends of a file alone, so only what lies between them is searched.
 */
export async function* sharedRuns(base: Content, target: Content): AsyncGenerator<SharedRun> {
  const both = { base, target };
  const shorter = Math.min(base.size, target.size);
  const head = await reach(both, { base: 0, target: 0 }, 1, shorter);
  const tail = await reach(both, { base: base.size, target: target.size }, -1, shorter - head);
  if (head > 0) yield { target: 0, base: 0, length: head };
  for await (const run of movedRuns(middleOf(base, head, tail), middleOf(target, head, tail))) {
    yield { target: head + run.target, base: head + run.base, length: run.length };
  }
  if (tail > 0) yield { target: target.size - tail, base: base.size - tail, length: tail };
}
