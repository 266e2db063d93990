import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Failure, failureData, type Outcome } from '../../shared/failure.ts';
import { byteSize } from '../../shared/wording.ts';
import type { Library } from '../library/library.ts';
import { causeOf } from '../library/runtime/system-error.ts';

/** Room for the ids of a few million items. */
const largestCall = 64_000_000;
const largestUpload = 1_000_000_000;

function checkLength(request: Request, limit: number): void {
  const length = request.headers.get('content-length');
  if (length === null) throw new Failure('invalid', 'The request does not state its length.');
  if (Number(length) > limit)
    throw new Failure('invalid', `That is over the limit of ${byteSize(limit)}.`);
}

async function asJson(work: () => Promise<Outcome<unknown>>): Promise<Response> {
  const outcome = await work().catch((error: unknown) => ({
    ok: false,
    failure: failureData(error),
  }));
  return Response.json(outcome, { headers: { 'cache-control': 'no-store' } });
}

/** `POST /api/<call>`: JSON in, an Outcome out. */
export function answerCall(request: Request, name: string, library: Library): Promise<Response> {
  return asJson(async () => {
    checkLength(request, largestCall);
    const input = await request.json().catch((cause: unknown) => {
      throw new Failure('invalid', 'The body of the call is not JSON.', { cause });
    });
    return library.answer(name, input);
  });
}

/** `POST /uploads?name=…`: a browser knows no paths, so a chosen file is copied here to get one. */
export function receiveUpload(request: Request, library: Library): Promise<Response> {
  return asJson(async () => {
    checkLength(request, largestUpload);
    const given = new URL(request.url).searchParams.get('name') ?? '';
    const name =
      given
        .replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')
        .replace(/^\.+/, '')
        .slice(-80) || 'upload';
    const directory = await mkdtemp(join(library.services.scratch, 'upload-'));
    const path = join(directory, name);
    try {
      await pipeline(request.body ?? [], createWriteStream(path));
    } catch (cause) {
      await rm(directory, { recursive: true, force: true });
      throw new Failure('unavailable', `${given} could not be received: ${causeOf(cause)}.`, {
        cause,
      });
    }
    return { ok: true, value: path };
  });
}

/** `GET /events`: the library's events, as server-sent events. */
export function streamEvents(library: Library): Response {
  const encoder = new TextEncoder();
  let unsubscribe: () => void;
  const body = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(encoder.encode('retry: 1000\n\n'));
      unsubscribe = library.services.events.subscribe((event) => {
        controller.enqueue(encoder.encode(`data: ${JSON.stringify(event)}\n\n`));
      });
    },
    cancel: () => unsubscribe(),
  });
  return new Response(body, {
    headers: { 'content-type': 'text/event-stream', 'cache-control': 'no-store' },
  });
}
