import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
import Search from '@lucide/svelte/icons/search';
import SearchX from '@lucide/svelte/icons/search-x';
import { saveSearch } from '../albums/saved-search-actions.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import type { Command } from '../app/command.ts';

export const searchBoxId = 'search-box';

const hasQuery = (app: AppState) => app.query.trim() !== '';

function focusSearchBox(): void {
  const box = document.getElementById(searchBoxId);
  if (!(box instanceof HTMLInputElement)) return;
  box.focus();
  box.select();
}

export const commands: Command[] = [
  {
    id: 'search.focus',
    title: 'Search',
    group: 'Edit',
    icon: Search,
    keys: ['Mod+F'],
    run: focusSearchBox,
  },
  {
    id: 'search.clear',
    title: 'Clear the search',
    group: 'Edit',
    icon: SearchX,
    keys: ['Mod+Shift+F'],
    enabled: hasQuery,
    run: (app) => (app.query = ''),
  },
  {
    id: 'search.save',
    title: 'Save this search…',
    group: 'Edit',
    icon: BookmarkPlus,
    enabled: hasQuery,
    run: saveSearch,
  },
];
