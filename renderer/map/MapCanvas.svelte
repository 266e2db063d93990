<!-- @component A map that fills its parent: the bundled base map, street tiles, and zoom buttons. -->
<script lang="ts">
  import 'leaflet/dist/leaflet.css';
  import './map.css';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { control } from 'leaflet';
  import { onMount, type Snippet } from 'svelte';
  import type { Position } from '../../shared/item.ts';
  import { getApp } from '../app/context.ts';
  import IconButton from '../ui/IconButton.svelte';
  import BaseMap from './BaseMap.svelte';
  import StreetTiles from './StreetTiles.svelte';
  import { deepestZoom, positionOf, provideViewport, Viewport } from './viewport.svelte.ts';

  interface Props {
    label: string;
    viewport?: Viewport;
    /** A click on the map, or Enter for its centre. */
    onpick?: (position: Position) => void;
    /** Marks the centre. */
    aiming?: boolean;
    /** Markers, lines and overlays. */
    children: Snippet;
    /** More buttons, under the zoom buttons. */
    tools?: Snippet;
  }

  let { label, viewport = $bindable(), onpick, aiming, children, tools }: Props = $props();

  const app = getApp();
  let surface: HTMLElement;
  let opened: Viewport;
  let hasStreets = $state(false);
  provideViewport(() => opened);

  onMount(() => {
    viewport = opened = new Viewport(surface);
    const { map } = opened;
    control.scale({ imperial: false }).addTo(map);
    map.on('click', ({ latlng }) => onpick?.(positionOf(latlng)));
    map.on('keydown', ({ originalEvent: event }) => {
      if (event.target !== surface || event.key !== 'Enter' || event.ctrlKey || !onpick) return;
      event.preventDefault();
      onpick(positionOf(map.getCenter()));
    });
    const resizing = new ResizeObserver(() => map.invalidateSize());
    resizing.observe(surface);
    return () => {
      resizing.disconnect();
      opened.close();
      viewport = undefined;
    };
  });
</script>

<div class="map-frame" class:picking={onpick}>
  <div class="map-surface" role="application" aria-label={label} bind:this={surface}></div>
  {#if viewport}
    {@const { map, shown } = viewport}
    <BaseMap withTowns={!hasStreets} />
    {@render children()}
    <div class="crosshair" class:aiming></div>
    <div class="tools">
      <div class="map-panel">
        <IconButton
          icon={Plus}
          label="Zoom in"
          disabled={shown.zoom >= deepestZoom}
          onclick={() => map.zoomIn()}
        />
        <IconButton
          icon={Minus}
          label="Zoom out"
          disabled={shown.zoom <= 1}
          onclick={() => map.zoomOut()}
        />
      </div>
      <div class="map-panel">
        {@render tools?.()}
        <StreetTiles bind:working={hasStreets} />
      </div>
    </div>
    <p class="credit">
      {app.settings.streetTiles ? `${app.settings.tileAttribution} · ` : ''}Natural Earth · GeoNames
    </p>
  {/if}
</div>

<style>
  .map-frame {
    position: relative;
    height: 100%;
    overflow: hidden;
    isolation: isolate;
  }
  .tools {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
    display: grid;
    gap: var(--space-2);
  }
  .tools > div {
    display: grid;
  }
  .credit {
    position: absolute;
    right: 0;
    bottom: 0;
    padding: 1px var(--space-2);
    border-top-left-radius: var(--radius-sm);
    background: var(--panel);
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  .crosshair {
    position: absolute;
    inset: calc(50% - 11px);
    display: none;
    background:
      linear-gradient(var(--accent) 0 0) center / 2px 100% no-repeat,
      linear-gradient(var(--accent) 0 0) center / 100% 2px no-repeat;
    pointer-events: none;
  }
  .picking .map-surface {
    cursor: crosshair;
  }
  .aiming,
  .picking .map-surface:focus-visible ~ .crosshair {
    display: block;
  }
</style>
