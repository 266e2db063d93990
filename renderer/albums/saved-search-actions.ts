import type { SavedSearch } from '../../shared/api/collections.ts';
import { termsOf } from '../../shared/query/terms.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { termLabel } from '../search/term-labels.ts';
import { askName } from './name-question.ts';

export function saveSearch(app: AppState): Promise<void> {
  const { query } = app;
  const question = {
    title: 'Save this search',
    action: 'Save',
    value: termsOf(query).map(termLabel).join(', ').slice(0, 60),
    hint: 'It stays in the sidebar, and keeps itself up to date.',
  };
  return askName(app, question, (name) => call('searches.save', { name, query }));
}

export function renameSearch(app: AppState, { name }: SavedSearch): Promise<void> {
  const question = { title: 'Rename saved search', action: 'Rename', value: name };
  return askName(app, question, (to) => call('searches.rename', { name, to }));
}

function offerUndo(app: AppState, text: string, { name, query }: SavedSearch): void {
  const restore = () => call('searches.save', { name, query, replace: true });
  app.toasts.show({ text, actions: [{ label: 'Undo', run: () => app.attempt(restore) }] });
}

export async function updateSearch(app: AppState, search: SavedSearch): Promise<void> {
  await call('searches.save', { name: search.name, query: app.query, replace: true });
  offerUndo(app, `“${search.name}” now holds the current search`, search);
}

export async function deleteSearch(app: AppState, search: SavedSearch): Promise<void> {
  await call('searches.delete', { name: search.name });
  offerUndo(app, `Deleted the saved search “${search.name}”`, search);
}
