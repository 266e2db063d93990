<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import type { SavedSearch } from '../../shared/api/collections.ts';
  import { hasTerm, toggleTerm } from '../../shared/query/terms.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import type { TreeNode } from '../sidebar/tree-rows.ts';
  import Tree from '../sidebar/Tree.svelte';
  import type { MenuEntry } from '../ui/menu-entry.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import { deleteSearch, renameSearch, updateSearch } from './saved-search-actions.ts';

  interface SearchNode extends TreeNode<SearchNode> {
    search: SavedSearch;
  }

  const app = getApp();
  const searches = new Remote(() => call('searches.list', {}), ['collections', 'items']);
  const typed = $derived(app.query.trim());

  function nodeOf(search: SavedSearch): SearchNode {
    const { name, query, count } = search;
    return { key: name, label: name, title: query, count, icon: Bookmark, search, children: [] };
  }

  function show({ search: { query } }: SearchNode, adding: boolean) {
    app.query = adding || typed === query ? toggleTerm(app.query, query) : query;
  }

  function menuOf({ search }: SearchNode): MenuEntry[] {
    const running = (action: typeof renameSearch) => () => app.attempt(() => action(app, search));
    return [
      { label: 'Rename…', run: running(renameSearch) },
      {
        label: 'Replace with the current search',
        disabled: typed === '' || typed === search.query,
        run: running(updateSearch),
      },
      'separator',
      { label: 'Delete', danger: true, run: running(deleteSearch) },
    ];
  }
</script>

{#if searches.failure}
  <p class="kit-hint" role="alert">{searches.failure.message}</p>
{:else if searches.value?.length === 0}
  <p class="kit-hint">Search, then save it here.</p>
{:else if searches.value}
  <Tree
    label="Saved searches"
    nodes={searches.value.map(nodeOf)}
    isActive={({ search }) => hasTerm(app.query, search.query)}
    onactivate={show}
    {menuOf}
  />
{/if}
