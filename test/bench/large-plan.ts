import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { openLibrary } from '../../electron/library/library.ts';

const watchedMs = 5000;

/**
 * Starts the preview of a date shift on a whole synthetic library, and abandons it after a while.
 * Browsing shares its thread, so the longest stall is the longest that a page of tiles would wait.
 */
export async function measureLargePlan(libraryFolder) {
  const library = await openLibrary(libraryFolder);
  try {
    // Items of an offline folder would never reach the planner.
    library.services.db.exec('UPDATE directories SET online = 1');
    const stalls = monitorEventLoopDelay({ resolution: 1 });
    stalls.enable();
    await setTimeout(20);
    const request = { id: 1, selection: { query: '' }, edit: { kind: 'shift-dates', by: '+1h' } };
    const planning = library.answer('plans.create', request);
    await setTimeout(watchedMs);
    const [task] = await library.call('tasks.list', {});
    await library.call('plans.discard', { id: request.id });
    const { ok, failure } = await planning;
    if (ok || failure.kind !== 'cancelled')
      throw new Error(failure?.message ?? 'It was not stopped.');
    stalls.disable();
    return {
      longestStallMs: stalls.max / 1e6,
      usualStallMs: stalls.percentile(95) / 1e6,
      itemsPerSecond: task.done / (watchedMs / 1000),
    };
  } finally {
    library.services.db.exec('UPDATE directories SET online = 0');
    await library.close();
  }
}
