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

async function respondFrom(handle: FileHandle, type: string, range: string | null) {
  const { size } = await handle.stat();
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
  // Cancelling the body destroys the stream, which closes the file.
  const body = Readable.toWeb(handle.createReadStream({ start, end }));
  return new Response(body, { status: part ? 206 : 200, headers });
}

export async function respondWithVideo(file: ItemFile, request: Request): Promise<Response> {
  let handle: FileHandle | undefined;
  try {
    handle = await open(file.path);
    const type = contentTypes[file.format ?? ''] ?? 'video/mp4';
    const response = await respondFrom(handle, type, request.headers.get('range'));
    if (!request.signal.aborted) return response;
    await response.body?.cancel();
    return new Response(null, { status: 204 });
  } catch (error) {
    await handle?.close();
    return new Response(`The video cannot be opened: ${causeOf(error)}.`, { status: 404 });
  }
}
