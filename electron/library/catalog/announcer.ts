import type { ItemId } from '../../../shared/item.ts';
import type { Foundation } from '../services.ts';
import type { Database } from '../storage/database.ts';

const mostIds = 500;
const quietMs = 400;
const pollMs = 1000;

/**
 * Tells the windows that items changed: a lone change as soon as its transaction is over, a stream
 * of them a few times a second. `beforehand` runs ahead of each announcement.
 */
export function announcer({ events, log }: Foundation, beforehand: () => void) {
  let changed: Set<ItemId> | 'many' | null = null;
  let timer: NodeJS.Timeout | undefined;
  let lastAnnounced = -Infinity;

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (changed === null) return;
    const ids = changed === 'many' ? null : [...changed];
    changed = null;
    try {
      beforehand();
    } catch (error) {
      log.error('Following the changed items failed', error);
    }
    lastAnnounced = performance.now();
    events.emit('items', { ids });
  }

  function announce(ids: readonly ItemId[] | null): void {
    if (ids === null || changed === 'many' || ids.length + (changed?.size ?? 0) > mostIds) {
      changed = 'many';
    } else {
      changed = new Set([...(changed ?? []), ...ids]);
    }
    timer ??= setTimeout(flush, Math.max(0, lastAnnounced + quietMs - performance.now()));
  }

  return { announce, flush };
}

/** Says, each time it is asked, whether another connection has committed since the last time. */
function commitProbe(db: Database): () => boolean {
  const version = () => db.pragma('data_version', { simple: true });
  let seen = version();
  return () => {
    const before = seen;
    seen = version();
    return seen !== before;
  };
}

/** Emits the events for what other processes commit. Returns the function that stops it. */
export function watchOtherProcesses({ db, user, events, settings, log }: Foundation): () => void {
  const [catalogChanged, userChanged] = [commitProbe(db), commitProbe(user)];
  function poll(): void {
    const [inCatalog, inUser] = [catalogChanged(), userChanged()];
    if (!inCatalog && !inUser) return;
    events.emit('items', { ids: null });
    events.emit('folders', null);
    if (inCatalog) {
      events.emit('problems', null);
      events.emit('history', null);
    }
    if (inUser) {
      events.emit('collections', null);
      events.emit('settings', settings.get());
    }
  }
  const timer = setInterval(() => {
    try {
      poll();
    } catch (error) {
      log.error('Looking for changes by other processes failed', error);
    }
  }, pollMs).unref();
  return () => clearInterval(timer);
}
