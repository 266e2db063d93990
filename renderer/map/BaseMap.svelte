<!-- @component Coasts, borders and towns, with no network. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import type { Town } from '../../shared/api/geo.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import { BaseLayer } from './base-layer.ts';
  import Marker from './Marker.svelte';
  import { legibleTowns } from './town-labels.ts';
  import { getViewport } from './viewport.svelte.ts';

  let { withTowns }: { withTowns: boolean } = $props();

  const app = getApp();
  const viewport = getViewport()();
  const systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  const theme = $derived(`${app.settings.theme} ${systemIsDark.current}`);
  let swatch: HTMLElement;

  /** A canvas takes no variables, so the page works each colour out. */
  function colour(name: string): string {
    swatch.style.color = `var(--map-${name})`;
    return getComputedStyle(swatch).color;
  }

  $effect(() => {
    void theme;
    let layer: BaseLayer | undefined;
    // By the next frame, the page has taken on the theme.
    const frame = requestAnimationFrame(() => {
      const palette = {
        land: colour('land'),
        coast: colour('coast'),
        border: colour('border'),
        grid: colour('grid'),
      };
      layer = new BaseLayer(palette).addTo(viewport.map);
      layer.once('tileerror', () =>
        app.toasts.show('The base map could not be drawn. Open the map again.'),
      );
    });
    return () => {
      cancelAnimationFrame(frame);
      layer?.remove();
    };
  });

  const towns = new Remote(async () => {
    const { bounds, zoom } = viewport.shown;
    if (!withTowns) return [];
    const place = ({ lat, lon }: Town) => viewport.map.project([lat, lon], zoom);
    return legibleTowns(await call('map.towns', { bounds, zoom }), place);
  });
</script>

<span hidden bind:this={swatch}></span>
{#each towns.value ?? [] as { city, lat, lon, population } (`${lat} ${lon}`)}
  <Marker {lat} {lon}>
    <span class="town" class:large={population >= 1_000_000} aria-hidden="true">{city}</span>
  </Marker>
{/each}

<style>
  .town {
    position: absolute;
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--text-muted);
    font-size: var(--text-xs);
    white-space: nowrap;
    translate: -2px -50%;
    text-shadow:
      0 0 2px var(--map-land),
      0 0 2px var(--map-land),
      0 0 3px var(--map-land);
  }
  .town::before {
    width: 4px;
    height: 4px;
    border-radius: 50%;
    background: currentColor;
    content: '';
  }
  .large {
    font-weight: 600;
  }
</style>
