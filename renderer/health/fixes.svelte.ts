import { tick } from 'svelte';
import { healthQueries } from '../../shared/api/health.ts';
import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';

/**
 * Puts a query's photos in the grid, none selected. Answers once they are there, or with false if
 * the user has gone on to something else: a tool opened before then would act on the former result.
 */
export async function showPhotos(app: AppState, query: string): Promise<boolean> {
  app.view = 'grid';
  app.query = query;
  app.selection.clear();
  const { promise, resolve } = Promise.withResolvers<boolean>();
  const stop = $effect.root(() => {
    $effect(() => {
      if (app.query !== query) resolve(false);
      else if (app.results.query === query) resolve(true);
    });
  });
  const shown = await promise.finally(stop);
  await tick();
  return shown;
}

export async function forgetMissing(app: AppState, count: number): Promise<void> {
  const agreed = await app.confirm({
    title: `Forget ${counted(count, 'missing photo')}?`,
    text: 'They leave the catalogue and its albums. No file is touched.',
    action: 'Forget',
    danger: true,
  });
  const selection = { query: healthQueries.missing };
  if (agreed) await app.attempt(() => call('items.forgetMissing', { selection }));
}
