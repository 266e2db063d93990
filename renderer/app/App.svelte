<script lang="ts">
  import { Tooltip } from 'bits-ui';
  import Inspector from '../inspector/Inspector.svelte';
  import SearchBar from '../search/SearchBar.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import Button from '../ui/Button.svelte';
  import { AppState } from './app-state.svelte.ts';
  import { provideApp } from './context.ts';
  import SheetFrame from './SheetFrame.svelte';
  import { runShortcut } from './shortcuts.ts';
  import ToastStack from './ToastStack.svelte';

  const app = provideApp(new AppState());

  $effect(() => {
    document.documentElement.dataset.theme = app.settings.theme;
  });
</script>

<svelte:window onkeydown={(event) => runShortcut(app, event)} />

<Tooltip.Provider delayDuration={500} disableHoverableContent ignoreNonKeyboardFocus>
  <div class="window">
    <nav aria-label="Library"><Sidebar /></nav>
    <main>
      <SearchBar />
      {#each app.commands.all as { id, title } (id)}
        <Button onclick={() => app.commands.run(id)}>{title}</Button>
      {/each}
      {#if app.view === 'map'}
        {#await import('../map/MapView.svelte') then { default: MapView }}<MapView />{/await}
      {/if}
    </main>
    <aside aria-label="Inspector"><Inspector /></aside>
  </div>
  {#each app.sheets.stack as sheet (sheet)}<SheetFrame {sheet} />{/each}
  <ToastStack />
</Tooltip.Provider>

<style>
  .window {
    display: grid;
    grid-template: 100vh / 232px 1fr 296px;
  }
</style>
