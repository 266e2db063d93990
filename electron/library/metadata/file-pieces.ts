import type { FileHandle } from 'node:fs/promises';

const pieceBytes = 1 << 20;
/** Fresh memory costs more than the read that fills it, so buffers are used again. */
const spare: Buffer[] = [];

/** A range of a file in full pieces, but for the last. Each is valid until the next is asked for. */
export async function* piecesOf(file: FileHandle, start: number, end: number) {
  const buffer = spare.pop() ?? Buffer.allocUnsafe(pieceBytes);
  try {
    for (let position = start; position < end; position += pieceBytes) {
      const piece = buffer.subarray(0, Math.min(pieceBytes, end - position));
      for (let filled = 0; filled < piece.length;) {
        const rest = piece.length - filled;
        const { bytesRead } = await file.read(piece, filled, rest, position + filled);
        if (bytesRead === 0) throw new Error('the file became shorter while it was read');
        filled += bytesRead;
      }
      yield piece;
    }
  } finally {
    if (spare.length < 16) spare.push(buffer);
  }
}
