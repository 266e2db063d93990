import { timingSafeEqual } from 'node:crypto';

const loopbackHost = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/;
const forwardingPage =
  '<!doctype html><link rel="icon" href="data:,"><meta http-equiv="refresh" content="0; url=/">';

function sameSecret(given: string | null | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

function cookieOf(request: Request, name: string): string | undefined {
  const cookies = request.headers.get('cookie')?.split(/;\s*/) ?? [];
  return cookies.find((cookie) => cookie.startsWith(`${name}=`))?.slice(name.length + 1);
}

/**
 * Answers a request that may go no further, or returns null to let it in. Any loopback port passes
 * as the Host, since an SSH tunnel changes it; a rebound DNS name does not.
 */
export function guard(request: Request, token: string, port: number): Response | null {
  const host = request.headers.get('host') ?? '';
  if (!loopbackHost.test(host)) return new Response('Foreign host.', { status: 403 });

  // Cookies ignore ports, so a page on another local port is told apart by these two headers.
  const origin = request.headers.get('origin');
  const site = request.headers.get('sec-fetch-site');
  const isVisit = request.headers.get('sec-fetch-dest') === 'document' && request.method === 'GET';
  const foreign = site !== null && site !== 'same-origin' && !isVisit;
  if (foreign || (origin !== null && origin !== `http://${host}`)) {
    return new Response('Foreign origin.', { status: 403 });
  }

  const cookieName = `lightkeep-${port}`;
  const url = new URL(request.url);
  if (url.pathname === '/' && sameSecret(url.searchParams.get('token'), token)) {
    const cookie = `${cookieName}=${token}; HttpOnly; SameSite=Strict; Path=/`;
    // After a redirect from a link on another site, browsers would hold a Strict cookie back.
    return new Response(forwardingPage, {
      headers: { 'set-cookie': cookie, 'content-type': 'text/html', 'cache-control': 'no-store' },
    });
  }
  if (sameSecret(cookieOf(request, cookieName), token)) return null;
  return new Response('Open the address that Lightkeep printed, with its token.', { status: 401 });
}
