const smallestBytes = 2 ** 16;
const mostSpareBytes = 64 * 2 ** 20;
const idleMs = 2000;

let spares: Buffer[] = [];
const release = setTimeout(() => (spares = []), idleMs).unref();

function takeSpare(length: number): Buffer | undefined {
  const index = spares.findLastIndex((spare) => spare.length === length);
  return index < 0 ? undefined : spares.splice(index, 1)[0];
}

function giveBack(buffer: Buffer): void {
  const held = spares.reduce((sum, spare) => sum + spare.length, 0);
  if (held + buffer.length <= mostSpareBytes) spares.push(buffer);
  release.refresh();
}

/**
 * Room for a file's bytes: fresh memory costs more than the read that fills it. It holds what its
 * last borrower left, and no part of it may be kept once it is given back.
 */
export function borrowBuffer(length: number): { bytes: Buffer } & Disposable {
  const rounded = 2 ** Math.ceil(Math.log2(Math.max(length, smallestBytes)));
  const buffer = takeSpare(rounded) ?? Buffer.allocUnsafeSlow(rounded);
  return { bytes: buffer.subarray(0, length), [Symbol.dispose]: () => giveBack(buffer) };
}
