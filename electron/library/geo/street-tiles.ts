import manifest from '../../../package.json' with { type: 'json' };
import type { Foundation } from '../services.ts';

const deepestZoom = 22;
const patienceMs = 15_000;
const largestTile = 5_000_000;
const week = 7 * 86_400;

function refusal(status: number, reason: string): Response {
  return new Response(reason, { status, headers: { 'cache-control': 'no-store' } });
}

function tileAddress(pathname: string, template: string): string | null {
  const parts = /^\/tiles\/(\d{1,2})\/(\d{1,7})\/(\d{1,7})$/.exec(pathname) ?? [];
  const [z = NaN, x = NaN, y = NaN] = parts.slice(1).map(Number);
  if (!(z <= deepestZoom && x < 2 ** z && y < 2 ** z)) return null;
  // Templates copied from other maps may name a subdomain {s} and a resolution {r}.
  const values: Record<string, string | number> = { z, x, y, s: 'a', r: '' };
  return template.replace(/\{([zxysr])\}/g, (_, name: string) => String(values[name]));
}

async function imageOf(response: Response): Promise<Response> {
  const type = response.headers.get('content-type') ?? '';
  // The answer is served from the page's own origin, so it may be nothing that can run a script.
  if (!response.ok || !/^image\/(png|jpeg|webp|avif|gif)\b/.test(type)) {
    throw new Error(`it answered ${response.status} with ${type || 'no content type'}`);
  }
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  const body: AsyncIterable<Uint8Array> | Uint8Array[] = response.body ?? [];
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > largestTile) throw new Error('its answer is too large for a tile');
    chunks.push(chunk);
  }
  return new Response(Buffer.concat(chunks), {
    headers: { 'content-type': type, 'cache-control': `private, max-age=${week}` },
  });
}

/** Answers `/tiles/z/x/y` from the tile server, once the user has agreed to that. */
export async function respondWithTile(
  request: Request,
  { settings, log }: Foundation,
): Promise<Response> {
  const { streetTiles, tileUrl } = settings.get();
  if (!streetTiles) return refusal(403, 'Street tiles are off.');
  const address = tileAddress(new URL(request.url).pathname, tileUrl);
  if (address === null) return refusal(404, 'There is no such tile.');
  try {
    const response = await fetch(address, {
      headers: { 'user-agent': `${manifest.productName}/${manifest.version}` },
      signal: AbortSignal.any([request.signal, AbortSignal.timeout(patienceMs)]),
    });
    return await imageOf(response);
  } catch (error) {
    if (!request.signal.aborted) log.error('The tile server failed', error);
    // As for a picture that cannot be drawn: the image fails, and the map shows what lies below.
    return new Response(null, { status: 204, headers: { 'cache-control': 'no-store' } });
  }
}
