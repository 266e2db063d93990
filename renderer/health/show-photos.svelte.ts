import { tick } from 'svelte';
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
