<script lang="ts">
  import SearchBar from '../search/SearchBar.svelte';
  import AppMenu from './AppMenu.svelte';
  import CommandButton from './CommandButton.svelte';
  import { getApp } from './context.ts';
  import Tools from './Tools.svelte';

  const app = getApp();
</script>

<header>
  <h1 class="visually-hidden">Lightkeep</h1>
  <div class="start">
    <AppMenu />
    {#if app.folders.length > 0}
      <span class="buttons">
        <CommandButton id="folders.add" />
        <CommandButton id="view.sidebar" />
      </span>
    {/if}
  </div>
  {#if app.folders.length > 0}
    <div class="search"><SearchBar /></div>
    <Tools />
    <CommandButton id="view.inspector" />
  {/if}
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 48px;
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
  .start {
    display: flex;
    flex: none;
    justify-content: space-between;
    width: calc(var(--sidebar-width) - var(--space-3));
    margin-right: var(--space-2);
  }
  .buttons {
    display: flex;
  }
  .search {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 720px);
    min-width: 0;
    margin-right: var(--space-2);
  }
</style>
