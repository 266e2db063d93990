<!-- @component A photo to zoom and pan. It sharpens from thumbnail to preview to every pixel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { ShownTile } from '../results/foresight.ts';
  import Spinner from '../ui/Spinner.svelte';
  import Layer from './Layer.svelte';
  import PictureProblem from './PictureProblem.svelte';
  import type { Viewer } from './viewer.svelte.ts';
  import { Framing, type Size } from './zoom.ts';

  interface Props {
    tile: ShownTile;
    viewer: Viewer;
    /** Whether it has the focus. Only then does a click zoom. */
    active: boolean;
    /** Loaded before it is needed, out of sight. */
    ahead?: boolean;
    /** Drawn over the picture, at its size. */
    children?: Snippet;
  }

  let { tile, viewer, active, ahead = false, children }: Props = $props();

  let frame = $state({ width: 0, height: 0 });
  let thumbnail = $state.raw<Size>();
  let preview = $state.raw<Size>();
  let failed = $state(false);
  const density = $derived(devicePixelRatio.current ?? 1);
  let press: { travel: number; zooms: boolean } | null = null;

  /** A RAW's embedded picture can have another shape than the sensor, so the pixels decide it. */
  const picture = $derived.by(() => {
    const shape = preview ?? thumbnail ?? { width: tile.width || 3, height: tile.height || 2 };
    const side = Math.max(shape.width, shape.height);
    const pixels = Math.max(tile.width ?? 0, tile.height ?? 0, side);
    const scale = pixels / side / density;
    return { width: shape.width * scale, height: shape.height * scale };
  });
  const framing = $derived(new Framing(picture, frame));
  const box = $derived(framing.boxOf(viewer.zoom));
  const outgrown = $derived(
    preview && Math.min(box.width, picture.width) * density > preview.width + 1,
  );

  $effect(() => {
    if (active) viewer.framing = failed ? undefined : framing;
  });

  function showPreview(size: Size) {
    preview = size;
    failed = false;
  }

  function pointOf(event: MouseEvent & { currentTarget: HTMLElement }) {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  }

  function grab(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    press = { travel: 0, zooms: active };
  }

  function drag({ movementX: x, movementY: y }: PointerEvent) {
    if (!press) return;
    press.travel += Math.hypot(x, y);
    viewer.zoom = framing.panned(viewer.zoom, { x, y });
  }

  function release(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (press?.zooms && press.travel < 4)
      viewer.zoom = framing.toggled(viewer.zoom, pointOf(event));
    press = null;
  }

  function wheel(event: WheelEvent & { currentTarget: HTMLElement }) {
    event.preventDefault();
    // A pinch arrives as small steps of the wheel with Control held.
    const by = Math.exp(-event.deltaY * (event.ctrlKey ? 0.01 : 0.002));
    viewer.zoom = framing.zoomed(viewer.zoom, viewer.zoom.factor * by, pointOf(event));
  }
</script>

<div class="pane" bind:clientWidth={frame.width} bind:clientHeight={frame.height}>
  <div
    class="frame"
    class:zoomed={viewer.zoom.factor > 1}
    role="presentation"
    onpointerdown={grab}
    onpointermove={drag}
    onpointerup={release}
    onpointercancel={() => (press = null)}
    onwheel={wheel}
  >
    <div
      class="picture"
      style:translate="{Math.round(box.left)}px {Math.round(box.top)}px"
      style:width="{box.width}px"
      style:height="{box.height}px"
    >
      {#if !ahead && !preview}
        <Layer {tile} rendition="thumbnail" onload={(size) => (thumbnail = size)} />
      {/if}
      <Layer
        {tile}
        rendition="preview"
        alt={tile.name}
        onload={showPreview}
        onerror={() => (failed = true)}
      />
      {#if outgrown && !ahead}<Layer {tile} rendition="full" />{/if}
      {@render children?.()}
    </div>
  </div>
  {#if preview || failed}
    <PictureProblem {tile} drawn={!failed} />
  {:else if !ahead}
    <span class="waiting"><Spinner label="Loading the photo" /></span>
  {/if}
</div>

<style>
  .pane {
    position: relative;
    height: 100%;
    overflow: hidden;
  }
  .frame {
    height: 100%;
    cursor: zoom-in;
    touch-action: none;
    user-select: none;
  }
  .zoomed {
    cursor: grab;
  }
  .picture {
    position: absolute;
    container-type: size;
  }
  .waiting {
    position: absolute;
    inset: auto var(--space-3) var(--space-2) auto;
    color: var(--text-muted);
  }
</style>
