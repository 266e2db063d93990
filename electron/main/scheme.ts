import { net, protocol } from 'electron';
import type { LibraryRelay } from './library-relay.ts';

const scheme = 'lightkeep';
const host = 'app';

/** Page and pictures share one origin, so the page's policy can be `'self'`. */
export const pageUrl = `${scheme}://${host}/`;

export function isOurPage(url: string): boolean {
  return url.startsWith(pageUrl);
}

/** Must run once, before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
}

/** With a development server, the page comes from there and only the pictures from the library. */
export function serveScheme(library: LibraryRelay, developmentServer: string | undefined): void {
  protocol.handle(scheme, (request) => {
    if (!isOurPage(request.url)) return new Response(null, { status: 404 });
    const { pathname, search } = new URL(request.url);
    if (developmentServer && !/^\/(media|plans|tiles)\//.test(pathname)) {
      return net.fetch(developmentServer + pathname + search);
    }
    return library.respond(request);
  });
}
