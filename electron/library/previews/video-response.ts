import type { Stats } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { Readable } from 'node:stream';
import parseRange from 'range-parser';
import type { ItemFile } from '../../../shared/item.ts';
import { causeOf } from '../runtime/system-error.ts';

/** Chromium plays QuickTime and 3GP files only under the type of MP4, whose layout they share. */
const contentTypes: Record<string, string> = {
  WEBM: 'video/webm',
  MKV: 'video/x-matroska',
  AVI: 'video/x-msvideo',
  M2TS: 'video/mp2t',
};

const pieceBytes = 2 ** 20;

async function readPiece(path: string, seen: Stats, position: number, length: number) {
  await using file = await open(path);
  const { size, mtimeMs } = await file.stat();
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafeSlow(length), { position });
  if (size !== seen.size || mtimeMs !== seen.mtimeMs || bytesRead !== length) {
    throw new Error(`${path} changed while it was being played.`);
  }
  return buffer;
}

/** Windows replaces no file that is open, so a video on show is opened for each piece alone. */
async function* piecesOf(path: string, seen: Stats, start: number, end: number) {
  for (let position = start; position <= end; position += pieceBytes) {
    yield await readPiece(path, seen, position, Math.min(pieceBytes, end + 1 - position));
  }
}

async function respondFrom(path: string, handle: FileHandle, type: string, range: string | null) {
  const seen = await handle.stat();
  const { size } = seen;
  const headers = new Headers({
    'content-type': type,
    'accept-ranges': 'bytes',
    // An edit changes the bytes, but not the address.
    'cache-control': 'no-store',
  });
  const ranges = range?.startsWith('bytes=') ? parseRange(size, range, { combine: true }) : -2;
  if (ranges === -1 || size === 0) {
    await handle.close();
    headers.set('content-range', `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  // A header that makes no sense, or asks for several parts, gets the whole file.
  const part = ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
  const { start, end } = part ?? { start: 0, end: size - 1 };
  headers.set('content-length', String(end - start + 1));
  if (part) headers.set('content-range', `bytes ${start}-${end}/${size}`);
  const head = { status: part ? 206 : 200, headers };
  if (process.platform === 'win32') {
    await handle.close();
    return new Response(ReadableStream.from(piecesOf(path, seen, start, end)), head);
  }
  // Cancelling the body destroys the stream, which closes the file.
  return new Response(Readable.toWeb(handle.createReadStream({ start, end })), head);
}

export async function respondWithVideo(file: ItemFile, request: Request): Promise<Response> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file.path);
    const type = contentTypes[file.format ?? ''] ?? 'video/mp4';
    const response = await respondFrom(file.path, handle, type, request.headers.get('range'));
    if (!request.signal.aborted) return response;
    await response.body?.cancel();
    return new Response(null, { status: 204 });
  } catch (error) {
    await handle?.close();
    return new Response(`The video cannot be opened: ${causeOf(error)}.`, { status: 404 });
  }
}
