<!-- @component The middle of the window. The grid stays under the other views, to keep its place. -->
<script lang="ts">
  import { messageOf } from '../../shared/failure.ts';
  import Compare from '../compare/Compare.svelte';
  import Grid from '../grid/Grid.svelte';
  import Loupe from '../loupe/Loupe.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { getApp } from './context.ts';
  import ViewBar from './ViewBar.svelte';

  const app = getApp();
  const closeUp = $derived(app.view === 'loupe' || app.view === 'compare');
</script>

<div class="stage">
  <div class="overview" class:covered={closeUp}>
    <ViewBar />
    <div class="stage">
      <div class="stage" class:covered={app.view === 'map'}><Grid /></div>
      {#if app.view === 'map'}
        <div class="stage">
          {#await import('../map/MapView.svelte')}
            <span class="waiting"><Spinner label="Loading the map" /></span>
          {:then { default: MapView }}
            <MapView />
          {:catch error}
            <EmptyState title="The map could not be loaded" text={messageOf(error)} />
          {/await}
        </div>
      {/if}
    </div>
  </div>
  {#if app.view === 'loupe'}<Loupe />{:else if app.view === 'compare'}<Compare />{/if}
</div>

<style>
  .stage {
    position: relative;
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    isolation: isolate;
  }
  .stage > :global(*) {
    grid-area: 1 / 1;
  }
  .overview {
    display: flex;
    flex-direction: column;
  }
  .covered {
    visibility: hidden;
  }
  .waiting {
    place-self: center;
  }
</style>
