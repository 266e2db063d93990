import { createHash } from 'node:crypto';
import { open, type FileHandle } from 'node:fs/promises';
import { borrowBuffer } from '../../runtime/spare-buffers.ts';

/** Files up to this size are read once and kept; larger ones are read a window at a time. */
const keptWholeBytes = 16 * 2 ** 20;
export const windowBytes = 2 ** 20;

/** Bytes that can be read at any place without holding them all. */
export interface Content {
  size: number;
  /** Shorter than asked only at the end. */
  read(offset: number, length: number): Promise<Buffer>;
}

export function contentOf(bytes: Buffer): Content {
  return {
    size: bytes.length,
    read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
  };
}

async function readExactly(file: FileHandle, offset: number, bytes: Buffer): Promise<Buffer> {
  const { length } = bytes;
  for (let filled = 0; filled < length;) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, offset + filled);
    if (bytesRead === 0) throw new Error('it became shorter while it was read');
    filled += bytesRead;
  }
  return bytes;
}

/**
 * Lends a file's content to `use`, which must keep none of its bytes. A null path stands for a file
 * that does not exist: no bytes.
 */
export async function withContent<T>(
  path: string | null,
  use: (content: Content) => Promise<T>,
): Promise<T> {
  if (path === null) return use(contentOf(Buffer.alloc(0)));
  const file = await open(path, 'r');
  try {
    const { size } = await file.stat();
    if (size <= keptWholeBytes) {
      using room = borrowBuffer(size);
      return await use(contentOf(await readExactly(file, 0, room.bytes)));
    }
    return await use({
      size,
      read: (offset, length) =>
        readExactly(file, offset, Buffer.allocUnsafe(Math.min(length, size - offset))),
    });
  } finally {
    await file.close();
  }
}

export async function* windowsOf(
  content: Content,
  start = 0,
  end = content.size,
): AsyncGenerator<Buffer> {
  for (let offset = start; offset < end; offset += windowBytes) {
    yield await content.read(offset, Math.min(windowBytes, end - offset));
  }
}

/** SHA-256, in hexadecimal. */
export async function hashOf(content: Content): Promise<string> {
  const hash = createHash('sha256');
  for await (const window of windowsOf(content)) hash.update(window);
  return hash.digest('hex');
}

export function hashOfFile(path: string): Promise<string> {
  return withContent(path, hashOf);
}
