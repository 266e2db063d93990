<!-- @component Shows the query's area and, while `drawing`, lets the user drag out another. -->
<script lang="ts">
  import { latLngBounds, Rectangle, type LatLng } from 'leaflet';
  import type { Bounds } from '../../shared/earth.ts';
  import Button from '../ui/Button.svelte';
  import { boundsOf, getViewport } from './viewport.svelte.ts';

  interface Props {
    area: Bounds | null;
    drawing: boolean;
    onselect: (area: Bounds) => void;
  }

  let { area, drawing = $bindable(), onselect }: Props = $props();

  const viewport = getViewport()();
  const { map } = viewport;
  const smallestPixels = 6;
  let corners = $state.raw<[LatLng, LatLng] | null>(null);

  $effect(() => {
    const shown = corners ? latLngBounds(corners) : area && viewport.areaOf(area);
    if (!shown) return;
    const style = { className: 'map-area', weight: 1.5, fillOpacity: 0.08, interactive: false };
    const rectangle = new Rectangle(shown, style).addTo(map);
    return () => rectangle.remove();
  });

  function begin(event: PointerEvent & { currentTarget: HTMLElement }) {
    event.currentTarget.setPointerCapture(event.pointerId);
    corners = [map.mouseEventToLatLng(event), map.mouseEventToLatLng(event)];
  }

  function finish(drawn: [LatLng, LatLng] | null) {
    corners = null;
    drawing = false;
    if (!drawn) return;
    const pixels = map.project(drawn[0]).distanceTo(map.project(drawn[1]));
    if (pixels >= smallestPixels) onselect(boundsOf(latLngBounds(drawn)));
  }

  function cancelOnEscape(event: KeyboardEvent) {
    if (!drawing || event.key !== 'Escape') return;
    event.preventDefault();
    finish(null);
  }

  function takeView() {
    const view = map.getBounds();
    finish([view.getSouthWest(), view.getNorthEast()]);
  }
</script>

<svelte:window onkeydowncapture={cancelOnEscape} />

{#if drawing}
  <div
    class="sheet"
    role="presentation"
    onpointerdown={begin}
    onpointermove={(event) => (corners &&= [corners[0], map.mouseEventToLatLng(event)])}
    onpointerup={() => finish(corners)}
  ></div>
  <div class="map-panel hint" role="status">
    Drag across the area to filter by.
    <Button size="small" onclick={takeView}>Use all in sight</Button>
  </div>
{/if}

<style>
  .sheet {
    position: absolute;
    inset: 0;
    cursor: crosshair;
    touch-action: none;
  }
  .hint {
    position: absolute;
    bottom: var(--space-6);
    left: 50%;
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    white-space: nowrap;
    translate: -50%;
  }
</style>
