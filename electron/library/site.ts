import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { respondWithTile } from './geo/street-tiles.ts';
import { packageRoot } from './runtime/entries.ts';
import { errorCode } from './runtime/system-error.ts';
import type { Services } from './services.ts';

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  // Leaflet and the pop-over positioner set style attributes.
  "style-src 'self'; style-src-attr 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "media-src 'self'",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const contentTypes: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

async function respondWithPage(pathname: string): Promise<Response> {
  const isAsset = /^\/assets\/[\w-][\w.-]*$/.test(pathname);
  if (!isAsset && pathname !== '/') return new Response('Not found', { status: 404 });
  const file = join(packageRoot(), 'out/renderer', isAsset ? pathname : 'index.html');
  try {
    return new Response(await readFile(file), {
      headers: {
        'content-type': contentTypes[extname(file)] ?? 'application/octet-stream',
        'cache-control': isAsset ? 'private, max-age=31536000, immutable' : 'no-store',
        'content-security-policy': policy,
        'referrer-policy': 'no-referrer',
      },
    });
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    return new Response(isAsset ? 'Not found' : 'The window is not built: run "npm run build".', {
      status: 404,
    });
  }
}

/** The page and its pictures, for Electron's scheme and the web host alike. No route takes a path. */
export async function respond(request: Request, services: Services): Promise<Response> {
  const { pathname } = new URL(request.url);
  try {
    if (request.method !== 'GET') return new Response('Not allowed', { status: 405 });
    if (pathname.startsWith('/media/')) return await services.previews.respond(request);
    if (pathname.startsWith('/plans/')) return await services.edits.respond(request);
    if (pathname.startsWith('/tiles/')) return await respondWithTile(request, services);
    return await respondWithPage(pathname);
  } catch (error) {
    if (!request.signal.aborted) services.log.error(`GET ${pathname}`, error);
    return new Response('Something went wrong; the log has the details.', { status: 500 });
  }
}
