import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Failure } from '../../shared/failure.ts';
import type { Library } from '../library/library.ts';
import { causeOf, errorCode } from '../library/runtime/system-error.ts';
import { respond } from '../library/site.ts';
import { answerCall, receiveUpload, streamEvents } from './api-routes.ts';
import { guard } from './guard.ts';

export interface WebHost {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

function route(request: Request, library: Library): Response | Promise<Response> {
  const { pathname } = new URL(request.url);
  if (request.method === 'POST') {
    if (pathname.startsWith('/api/'))
      return answerCall(request, pathname.slice('/api/'.length), library);
    if (pathname === '/uploads') return receiveUpload(request, library);
  }
  return pathname === '/events' ? streamEvents(library) : respond(request, library.services);
}

/** A fixed token keeps a bookmark, or an open page, working across restarts. */
function chooseToken(): string {
  const token = process.env.LIGHTKEEP_TOKEN || randomBytes(24).toString('base64url');
  if (!/^[\w-]{24,}$/.test(token)) {
    throw new Failure(
      'invalid',
      'LIGHTKEEP_TOKEN must be at least 24 letters, digits, "-" or "_".',
    );
  }
  return token;
}

/** Serves the window on loopback. Port 0 takes any that is free. */
export async function startWebHost(library: Library, wantedPort: number): Promise<WebHost> {
  const token = chooseToken();
  let port = wantedPort;
  const listener = getRequestListener(
    (request) => guard(request, token, port) ?? route(request, library),
    { overrideGlobalObjects: false },
  );
  const server = createServer((request, response) => {
    response.setHeader('x-content-type-options', 'nosniff');
    void listener(request, response);
  });
  try {
    await once(server.listen(wantedPort, '127.0.0.1'), 'listening');
  } catch (cause) {
    const why = errorCode(cause) === 'EADDRINUSE' ? 'another program is using it' : causeOf(cause);
    throw new Failure(
      'unavailable',
      `Port ${wantedPort} cannot be opened: ${why}; choose another with --port.`,
      { cause },
    );
  }
  const address = server.address();
  if (typeof address === 'object' && address) port = address.port;
  return {
    url: `http://127.0.0.1:${port}/?token=${token}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
