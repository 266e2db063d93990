<!-- @component The current query's photos on the map. -->
<script lang="ts">
  import type { Cluster } from '../../shared/api/geo.ts';
  import { metresBetween, type Bounds } from '../../shared/earth.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import { startPhotoDrag } from '../app/photo-drag.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import PhotoPin from './PhotoPin.svelte';
  import { deepestZoom, getViewport } from './viewport.svelte.ts';

  /** Photos that no zoom can tell apart were clicked. */
  let { onpile }: { onpile: (area: Bounds) => void } = $props();

  const app = getApp();
  const viewport = getViewport()();
  const pileMetres = 25;
  const clusters = new Remote(() => {
    const { bounds, zoom } = viewport.shown;
    return call('map.clusters', { query: app.results.query, bounds, zoom });
  }, ['items']);

  function open({ cover, count, bounds }: Cluster, event: MouseEvent) {
    if (count === 1) {
      if (event.ctrlKey || event.metaKey) app.selection.toggle(cover.id);
      else app.selection.set([cover.id]);
      return;
    }
    const { south, west, north, east } = bounds;
    const width = metresBetween({ lat: south, lon: west }, { lat: north, lon: east });
    if (width < pileMetres || viewport.shown.zoom === deepestZoom) onpile(bounds);
    else viewport.fit(bounds, deepestZoom, true);
  }
</script>

{#each clusters.value ?? [] as cluster (cluster.cover.id)}
  {@const { cover, count, lat, lon } = cluster}
  <PhotoPin
    pin={{ ...cover, lat, lon }}
    {count}
    selected={count === 1 && app.selection.has(cover.id)}
    draggable={count === 1}
    onclick={(event) => open(cluster, event)}
    ondblclick={() => count === 1 && (app.view = 'loupe')}
    ondragstart={(event) => startPhotoDrag(event, { ids: [cover.id] })}
  />
{/each}
