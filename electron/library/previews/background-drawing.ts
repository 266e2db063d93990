import { setTimeout as sleep } from 'node:timers/promises';
import type { Item, ItemId } from '../../../shared/item.ts';
import { inParallel } from '../runtime/in-parallel.ts';
import type { Foundation } from '../services.ts';
import type { Backlog } from './backlog.ts';
import { isCancellation, type DecoderPool } from './decoder-pool.ts';
import type { Painter } from './painter.ts';
import type { PreviewCache } from './preview-cache.ts';

/** Lets the window fill, or a burst of changes end, before looking for work. */
const pauseMs = 2000;
const mostIds = 500;

interface Parts {
  cache: PreviewCache;
  painter: Painter;
  backlog: Backlog;
  /** Its processes get only the time that nothing else wants. */
  idlePool: DecoderPool;
  pool: DecoderPool;
}

/** Keeps the cache filled with thumbnails, and within its limit, until the signal. */
export function drawInBackground(
  { events, log }: Foundation,
  { cache, painter, backlog, idlePool, pool }: Parts,
  signal: AbortSignal,
): void {
  let wanted: Set<ItemId> | 'all' = new Set();
  let running = false;

  function paint(item: Item) {
    return idlePool.use('batch', (decode) =>
      painter.paint(item, 'thumbnail', async (job) => {
        const result = await decode(job);
        // On a busy computer an idle process can run out of time through no fault of the file.
        const stopped = result.kind === 'undrawn' && result.obstacle === 'stopped';
        return stopped ? pool.use('batch', (decodeNow) => decodeNow(job)) : result;
      }),
    );
  }

  async function* whileThereIsRoom(items: AsyncIterable<Item>) {
    for await (const item of items) {
      if (signal.aborted || !cache.hasRoom()) return;
      yield item;
    }
  }

  async function run(): Promise<void> {
    while (wanted === 'all' || wanted.size > 0) {
      await sleep(pauseMs, undefined, { signal, ref: false });
      while (cache.shrink()) await sleep(10, undefined, { signal, ref: false });
      const items = wanted === 'all' ? backlog.all(signal) : backlog.among([...wanted]);
      wanted = new Set();
      if (cache.hasRoom()) await inParallel(whileThereIsRoom(items), idlePool.size, paint);
    }
  }

  function want(ids: ItemId[] | null): void {
    if (ids === null || wanted === 'all' || wanted.size + ids.length > mostIds) wanted = 'all';
    else for (const id of ids) wanted.add(id);
    if (running) return;
    running = true;
    run()
      .catch((error: unknown) => {
        if (!signal.aborted && !isCancellation(error)) log.error('Drawing thumbnails', error);
      })
      .finally(() => (running = false));
  }

  const unsubscribe = events.subscribe((event) => {
    if (event.name === 'items') want(event.data.ids);
    if (event.name === 'folders' || event.name === 'settings') want(null);
  });
  signal.addEventListener('abort', unsubscribe);
  want(null);
}
