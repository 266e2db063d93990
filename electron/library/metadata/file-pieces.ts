import type { FileHandle } from 'node:fs/promises';
import { borrowBuffer } from '../runtime/spare-buffers.ts';

const pieceBytes = 1 << 22;

/** A range of a file in full pieces, but for the last. Each is valid until the next is asked for. */
export async function* piecesOf(file: FileHandle, start: number, end: number) {
  using room = borrowBuffer(pieceBytes);
  for (let position = start; position < end; position += pieceBytes) {
    const piece = room.bytes.subarray(0, Math.min(pieceBytes, end - position));
    for (let filled = 0; filled < piece.length;) {
      const rest = piece.length - filled;
      const { bytesRead } = await file.read(piece, filled, rest, position + filled);
      if (bytesRead === 0) throw new Error('the file became shorter while it was read');
      filled += bytesRead;
    }
    yield piece;
  }
}
