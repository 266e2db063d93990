import type { Item } from '../../../shared/item.ts';
import { renditions } from '../../../shared/media-url.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { isCancellation, type DecoderPool } from './decoder-pool.ts';
import type { Result } from './job.ts';
import type { Painter } from './painter.ts';
import { cacheKey, type StillRendition } from './renditions.ts';
import { respondWithVideo } from './video-response.ts';

interface Parts {
  catalog: Catalog;
  painter: Painter;
  pool: DecoderPool;
}

/** What cannot be drawn is no error: the window shows a labelled tile in its place. */
export function pictureResponse(result: Result | null, lasting = false): Response {
  if (result?.kind !== 'drawn') {
    return new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } });
  }
  return new Response(result.data, {
    headers: {
      'content-type': result.data[0] === 0xff ? 'image/jpeg' : 'image/webp',
      'content-length': String(result.data.length),
      'cache-control': lasting ? 'private, max-age=31536000, immutable' : 'no-store',
    },
  });
}

async function respondWithStill(
  item: Item,
  rendition: StillRendition,
  request: Request,
  { painter, pool }: Parts,
): Promise<Response> {
  const rank = rendition === 'thumbnail' ? 'grid' : 'loupe';
  const result =
    painter.known(item, rendition) ??
    (await pool.use(rank, (decode) => painter.paint(item, rendition, decode), request.signal));
  if (result.kind === 'drawn') {
    // An address of another version must not keep this picture: an undo can bring it back into use.
    return pictureResponse(result, new URL(request.url).searchParams.get('v') === cacheKey(item));
  }
  return pictureResponse(painter.cached(item, 'preview') ?? painter.cached(item, 'thumbnail'));
}

export async function respondWithMedia(request: Request, parts: Parts): Promise<Response> {
  const [, name, id] = /^\/media\/(\w+)\/(\d{1,15})$/.exec(new URL(request.url).pathname) ?? [];
  const rendition = renditions.find((known) => known === name);
  if (!rendition) return new Response('Not found', { status: 404 });
  const item = parts.catalog.get(Number(id));
  if (rendition === 'video') {
    const file = item?.files.find(({ role }) => role === 'video');
    return file ? respondWithVideo(file, request) : new Response('Not found', { status: 404 });
  }
  try {
    // A tile can outlive its item by a moment.
    return item ? await respondWithStill(item, rendition, request, parts) : pictureResponse(null);
  } catch (error) {
    if (isCancellation(error)) return pictureResponse(null);
    throw error;
  }
}
