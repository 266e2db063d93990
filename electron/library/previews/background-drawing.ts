import { setTimeout as sleep } from 'node:timers/promises';
import type { Item } from '../../../shared/item.ts';
import { inParallel } from '../runtime/in-parallel.ts';
import type { Foundation } from '../services.ts';
import type { Backlog } from './backlog.ts';
import { isCancellation, type DecoderPool } from './decoder-pool.ts';
import type { Painter } from './painter.ts';
import type { PreviewCache } from './preview-cache.ts';

/** Lets the window fill, or a burst of changes end, before looking for work. */
const pauseMs = 2000;
/** Without a rest between steps, looking through a large library takes a core from the window. */
const restMs = 10;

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
  { db, user, events, log }: Foundation,
  { cache, painter, backlog, idlePool, pool }: Parts,
  signal: AbortSignal,
): void {
  const countOffline = db.prepare<[], number>('SELECT count(*) FROM directories WHERE NOT online');
  const folderCount = () =>
    user.prepare<[], number>('SELECT count(*) FROM folders').pluck().get() ?? 0;
  let folders = folderCount();
  let offline = 0;
  let wanted = false;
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

  /** The items of a drive that has come back have not changed, yet may lack thumbnails. */
  function noticeReturnedDrives(): void {
    const now = countOffline.pluck().get() ?? 0;
    if (now < offline) backlog.rewind();
    offline = now;
  }

  async function run(): Promise<void> {
    while (wanted) {
      await sleep(pauseMs, undefined, { signal, ref: false });
      wanted = false;
      while (cache.shrink()) await sleep(10, undefined, { signal, ref: false });
      if (signal.aborted) return;
      noticeReturnedDrives();
      await inParallel(backlog.walk(signal, restMs), idlePool.size, paint);
    }
  }

  function want(): void {
    wanted = true;
    if (running) return;
    running = true;
    run()
      .catch((error: unknown) => {
        if (!signal.aborted && !isCancellation(error)) log.error('Drawing thumbnails', error);
      })
      .finally(() => (running = false));
  }

  const unsubscribe = events.subscribe(({ name }) => {
    // A folder that was just added has thumbnails to show as soon as its first files are read.
    if (name === 'folders' && folderCount() > folders) pool.warm();
    if (name === 'folders') folders = folderCount();
    if (name === 'items' || name === 'folders' || name === 'settings') want();
  });
  signal.addEventListener('abort', unsubscribe);
  want();
}
