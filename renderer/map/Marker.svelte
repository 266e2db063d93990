<!-- @component Keeps its content's top left corner on a position of the map. -->
<script lang="ts">
  import { divIcon, DomEvent, Marker } from 'leaflet';
  import { onMount, type Snippet } from 'svelte';
  import { getViewport } from './viewport.svelte.ts';

  interface Props {
    lat: number;
    lon: number;
    /** Higher ones cover lower ones. */
    level?: number;
    children: Snippet;
  }

  let { lat, lon, level = 0, children }: Props = $props();

  const viewport = getViewport()();
  const marker = new Marker([0, 0], { interactive: false, keyboard: false });
  let content: HTMLElement;

  $effect.pre(() => {
    marker.setLatLng([lat, viewport.inSight(lon)]).setZIndexOffset(level * 10_000);
  });

  onMount(() => {
    DomEvent.disableClickPropagation(content);
    marker.setIcon(divIcon({ html: content, className: '', iconSize: [0, 0] })).addTo(viewport.map);
    return () => marker.remove();
  });
</script>

<!-- Leaflet moves the inner element into the map; Svelte keeps its place by the outer. -->
<div hidden><div bind:this={content}>{@render children()}</div></div>
