// The worker thread that holds the library, so that SQLite never stalls the window.
import { parentPort } from 'node:worker_threads';
import { Failure, failureData } from '../../shared/failure.ts';
import { openLibrary, type Library } from '../library/library.ts';
import { respond } from '../library/site.ts';
import type { Answers, FromThread, Order, ToThread } from './relay-messages.ts';

interface Exchange {
  abort: AbortController;
  body?: ReadableStreamDefaultReader<Uint8Array>;
}

const exchanges = new Map<number, Exchange>();
let opening: Promise<null> | undefined;
let library: Library | undefined;

/** What the web host would deliver, so that the window meets the same data under both. */
function asJson<Data>(data: Data): Data {
  return JSON.parse(JSON.stringify(data)) as Data;
}

function post(message: FromThread): void {
  parentPort?.postMessage(message);
}

async function open(folder: string): Promise<null> {
  library = await openLibrary(folder);
  library.services.events.subscribe((event) => post({ kind: 'event', event: asJson(event) }));
  library.start();
  return null;
}

/** Opening may be settling a batch, which a quit must not cut short. */
async function close(): Promise<null> {
  await Promise.allSettled([opening]);
  await library?.close();
  return null;
}

async function request(
  id: number,
  order: Extract<Order, { kind: 'request' }>,
  { services }: Library,
): Promise<Answers['request']> {
  const exchange: Exchange = { abort: new AbortController() };
  const { signal } = exchange.abort;
  exchanges.set(id, exchange);
  const response = await respond(
    new Request(order.url, { method: order.method, headers: order.headers, signal }),
    services,
  );
  if (signal.aborted) await response.body?.cancel();
  else exchange.body = response.body?.getReader();
  if (!exchange.body) exchanges.delete(id);
  return {
    status: response.status,
    headers: [...response.headers],
    hasBody: Boolean(exchange.body),
  };
}

async function read(id: number): Promise<Answers['read']> {
  let chunk: Uint8Array | undefined;
  try {
    chunk = (await exchanges.get(id)?.body?.read())?.value;
  } finally {
    if (!chunk) exchanges.delete(id);
  }
  return chunk ?? null;
}

async function abort(id: number): Promise<null> {
  const exchange = exchanges.get(id);
  exchanges.delete(id);
  exchange?.abort.abort();
  await exchange?.body?.cancel();
  return null;
}

async function carryOut({ id, order }: ToThread): Promise<Answers[Order['kind']]> {
  if (order.kind === 'open') return (opening = open(order.folder));
  if (order.kind === 'close') return close();
  if (!library) throw new Failure('unavailable', 'The library is not open.');
  switch (order.kind) {
    case 'call':
      return asJson(await library.answer(order.name, order.input));
    case 'request':
      return request(id, order, library);
    case 'read':
      return read(order.request);
    case 'abort':
      return abort(order.request);
  }
}

parentPort?.on('message', (message: ToThread) => {
  carryOut(message).then(
    (value) => post({ kind: 'answer', id: message.id, outcome: { ok: true, value } }),
    (error: unknown) =>
      post({ kind: 'answer', id: message.id, outcome: { ok: false, failure: failureData(error) } }),
  );
});
