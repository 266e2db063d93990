<script lang="ts" module>
  /** Where the map was left, so that a look at a photo does not lose the place. */
  let left: { query: string; centre: LatLng; zoom: number } | undefined;
</script>

<script lang="ts">
  import Scan from '@lucide/svelte/icons/scan';
  import SquareDashedMousePointer from '@lucide/svelte/icons/square-dashed-mouse-pointer';
  import type { LatLng } from 'leaflet';
  import { untrack } from 'svelte';
  import type { Bounds } from '../../shared/earth.ts';
  import type { Position } from '../../shared/item.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import { carriesPhotos, draggedPhotos } from '../app/photo-drag.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import { areaIn, withArea } from './area-term.ts';
  import AreaSelection from './AreaSelection.svelte';
  import Clusters from './Clusters.svelte';
  import MapCanvas from './MapCanvas.svelte';
  import PhotoTray from './PhotoTray.svelte';
  import PlaceSearch from './PlaceSearch.svelte';
  import { positionOf, type Viewport } from './viewport.svelte.ts';

  const app = getApp();
  const townZoom = 12;
  let viewport = $state.raw<Viewport>();
  let drawing = $state(false);
  let aiming = $state(false);
  let mistake = $state<string | null>(null);

  const extent = new Remote(async () => {
    const { query } = app.results;
    return { query, ...(await call('map.extent', { query })) };
  }, ['items']);
  const answeredQuery = $derived(extent.value?.query);
  const positioned = $derived(extent.value?.positioned ?? 0);
  const area = $derived(areaIn(app.results.query));

  function showAll() {
    const bounds = area ?? extent.value?.bounds;
    if (bounds) viewport?.fit(bounds, area ? townZoom + 4 : townZoom);
  }

  /** The query during which the user went to a place: its late answer must not move the map. */
  let steeredDuring: string | null = null;

  function goTo(position: Position | null) {
    if (!position) return;
    steeredDuring = app.results.query;
    viewport?.goTo(position, townZoom);
  }

  function follow(query: string) {
    if (steeredDuring === query) return;
    steeredDuring = null;
    if (left?.query === query) viewport?.goTo(positionOf(left.centre), left.zoom);
    else showAll();
  }

  // The map follows the query, but stays where it is while photos are placed on it.
  $effect(() => {
    const [query, opened] = [answeredQuery, viewport];
    if (!opened || query === undefined) return;
    untrack(() => follow(query));
    return () => {
      left =
        positioned > 0
          ? { query, centre: opened.shown.centre, zoom: opened.shown.zoom }
          : undefined;
    };
  });

  async function place(selection: Selection, point: LatLng) {
    const summary = await app.attempt(() => call('items.summary', { selection }));
    if (!summary) return;
    const agreed =
      summary.positioned <= 1 ||
      (await app.confirm({
        title: `Replace ${counted(summary.positioned, 'position')}?`,
        text: 'These photos have a position already. History can undo it afterwards.',
        action: `Place ${counted(summary.count, 'photo')}`,
      }));
    if (agreed)
      await app.edit({ kind: 'position', at: positionOf(point), overwrite: true }, selection);
  }

  function drop(event: DragEvent) {
    const photos = draggedPhotos(event);
    if (!photos || !viewport) return;
    event.preventDefault();
    void place(photos, viewport.map.mouseEventToLatLng(event));
  }

  function filterBy(bounds: Bounds) {
    app.query = withArea(app.query, bounds);
  }
</script>

<div class="view">
  <div
    class="map"
    role="presentation"
    ondragover={(event) => carriesPhotos(event) && event.preventDefault()}
    ondrop={drop}
  >
    <MapCanvas label="Map of the photos" {aiming} bind:viewport>
      <Clusters
        onpile={(bounds) => {
          filterBy(bounds);
          app.view = 'grid';
        }}
      />
      <AreaSelection {area} bind:drawing onselect={filterBy} />
      {#snippet tools()}
        <IconButton
          icon={Scan}
          label="Show all photos"
          disabled={positioned === 0}
          onclick={showAll}
        />
        <IconButton
          icon={SquareDashedMousePointer}
          label="Select an area"
          pressed={drawing}
          onclick={() => (drawing = !drawing)}
        />
      {/snippet}
    </MapCanvas>
    <div class="map-panel search">
      <PlaceSearch label="Go to a place" bind:mistake onplace={goTo} />
      {#if mistake}<p class="muted" role="status">{mistake}</p>{/if}
    </div>
    {#if extent.failure}
      <div class="map-panel notice" role="alert">{extent.failure.message}</div>
    {:else if extent.value && positioned === 0 && !drawing}
      <div class="map-panel notice" role="status">
        {#if app.results.total === 0}
          No photo matches. Change the search to see some.
        {:else}
          No photo in view has a position yet.
          <Button size="small" onclick={() => app.commands.run('geotag.open')}>Use a track…</Button>
        {/if}
      </div>
    {/if}
  </div>
  <PhotoTray
    unpositioned={Math.max(0, app.results.total - positioned)}
    bind:aiming
    onplace={() => viewport && place(app.selection.value, viewport.map.getCenter())}
  />
</div>

<style>
  .view {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    min-height: 0;
  }
  .map {
    position: relative;
  }
  .search {
    position: absolute;
    top: var(--space-3);
    left: var(--space-3);
    width: 280px;
  }
  .search p {
    padding: var(--space-2);
    font-size: var(--text-sm);
  }
  .notice {
    position: absolute;
    bottom: var(--space-6);
    left: 50%;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: max-content;
    max-width: 90%;
    padding: var(--space-2) var(--space-3);
    translate: -50%;
  }
</style>
