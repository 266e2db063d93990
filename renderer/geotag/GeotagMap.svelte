<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { untrack } from 'svelte';
  import type { Pin } from '../../shared/api/geo.ts';
  import type { Matching } from '../../shared/edits/locating.ts';
  import { positionText } from '../../shared/effect-text.ts';
  import type { Position } from '../../shared/item.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import MapCanvas from '../map/MapCanvas.svelte';
  import Marker from '../map/Marker.svelte';
  import type { Viewport } from '../map/viewport.svelte.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import type { GeotagForm } from './geotag-form.svelte.ts';
  import TrackLayer from './TrackLayer.svelte';

  interface Props {
    form: GeotagForm;
    pins: Pin[];
    /** The point was set by a click. */
    onpoint: () => void;
  }

  let { form, pins, onpoint }: Props = $props();

  const app = getApp();
  const day = 86_400;
  const townZoom = 11;
  let viewport = $state.raw<Viewport>();
  let clicked: Position | null = null;

  /** As text, and to the day, so that the slider does not fetch the lines again. */
  const drawn = $derived.by(() => {
    if (!form.matching) return null;
    const { source, maxGap, clockOffset } = form.matching;
    return JSON.stringify([source, maxGap, Math.round(clockOffset / day)]);
  });
  const lines = new Remote(() => {
    const matching = drawn === null ? null : untrack(() => form.matching);
    return matching ? call('geotag.lines', { selection: form.selection, matching }) : [];
  });
  const model = new Remote(() =>
    form.model === null ? null : call('items.get', { id: form.model }),
  );
  const target = $derived(
    form.way === 'point' ? form.point : form.way === 'copy' ? model.value?.gps : null,
  );
  const isWitnessing = $derived(form.matching !== null && form.witness !== null);

  $effect(() => {
    if (!viewport || !target || target === clicked) return;
    untrack(() => viewport?.goTo(target, Math.max(townZoom, viewport.shown.zoom)));
  });

  function setPoint(position: Position) {
    form.point = clicked = position;
    form.pointText = positionText(position);
    onpoint();
  }

  async function setClock(at: Position, matching: Matching, id: number) {
    form.setOffset(
      await call('geotag.clockOffset', { selection: form.selection, matching, id, at }),
    );
    form.witness = null;
  }

  function pick(at: Position) {
    const { way, matching, witness } = form;
    if (way === 'point') setPoint(at);
    else if (matching && witness !== null) void app.attempt(() => setClock(at, matching, witness));
  }
</script>

<div class="map">
  <MapCanvas
    label="Map of the new positions"
    onpick={form.way === 'point' || isWitnessing ? pick : undefined}
    bind:viewport
  >
    <TrackLayer
      lines={lines.failure ? [] : (lines.value ?? [])}
      {pins}
      bind:witness={form.witness}
    />
    {#if target}
      <Marker lat={target.lat} lon={target.lon} level={1}>
        <span class="target" role="img" aria-label="The new position"><MapPin size={30} /></span>
      </Marker>
    {/if}
  </MapCanvas>
  {#if isWitnessing}
    <p class="map-panel hint" role="status">Click the track where this photo was taken.</p>
  {/if}
</div>

<style>
  .map {
    position: relative;
    flex: none;
    height: 48%;
    border-bottom: 1px solid var(--border);
  }
  .target {
    position: absolute;
    display: flex;
    color: var(--on-accent);
    translate: -50% -92%;
  }
  .target :global(svg) {
    fill: var(--accent);
    stroke-width: 1.2;
  }
  .hint {
    position: absolute;
    top: var(--space-3);
    left: var(--space-3);
    padding: 6px var(--space-3);
    pointer-events: none;
  }
</style>
