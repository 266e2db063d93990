<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { Tooltip } from 'bits-ui';
  import FirstRun from '../first-run/FirstRun.svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import Sidebar from '../sidebar/Sidebar.svelte';
  import StatusBar from '../status/StatusBar.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { AppState } from './app-state.svelte.ts';
  import Banners from './Banners.svelte';
  import { provideApp } from './context.ts';
  import FileDrop from './FileDrop.svelte';
  import Guarded from './Guarded.svelte';
  import { connectNativeMenu } from './native-menu.ts';
  import SheetFrame from './SheetFrame.svelte';
  import { runShortcut } from './shortcuts.ts';
  import Stage from './Stage.svelte';
  import ToastStack from './ToastStack.svelte';
  import TopBar from './TopBar.svelte';

  const app = provideApp(new AppState());
  const hasFolders = $derived(app.folders.length > 0);
  void app.attempt(() => connectNativeMenu(app));

  function warnOfUnsentEdits(event: BeforeUnloadEvent) {
    if (app.hasUnsentEdits) event.preventDefault();
  }

  $effect(() => {
    document.documentElement.dataset.theme = app.settings.theme;
  });
</script>

<svelte:window onkeydown={(event) => runShortcut(app, event)} onbeforeunload={warnOfUnsentEdits} />

<Tooltip.Provider delayDuration={500} disableHoverableContent ignoreNonKeyboardFocus>
  <div class="window">
    <TopBar />
    <div class="middle">
      {#if hasFolders}
        <nav aria-label="Library" hidden={!app.layout.sidebar}>
          <Guarded><Sidebar /></Guarded>
        </nav>
      {/if}
      <main>
        <Banners />
        {#if hasFolders}
          <Guarded><Stage /></Guarded>
        {:else if app.opening === 'done'}
          <FirstRun />
        {:else if app.opening !== 'waiting'}
          <EmptyState
            icon={CircleAlert}
            title="The library did not open"
            text={app.opening.message}
          >
            <Button onclick={() => location.reload()}>Try again</Button>
          </EmptyState>
        {/if}
      </main>
      {#if hasFolders && app.layout.inspector}
        <aside aria-label="Inspector"><Guarded><Inspector /></Guarded></aside>
      {/if}
    </div>
    <StatusBar />
  </div>
  {#each app.sheets.stack as sheet (sheet)}<SheetFrame {sheet} />{/each}
  <ToastStack />
  <FileDrop />
</Tooltip.Provider>

<style>
  .window {
    --sidebar-width: 232px;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  .middle {
    display: flex;
  }
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  nav,
  aside {
    position: relative;
    flex: none;
    overflow: hidden auto;
    background: var(--panel);
  }
  nav {
    width: var(--sidebar-width);
    border-right: 1px solid var(--border);
  }
  aside {
    width: 296px;
    border-left: 1px solid var(--border);
  }
  @media (width >= 1600px) {
    .window {
      --sidebar-width: 264px;
    }
    aside {
      width: 336px;
    }
  }
</style>
