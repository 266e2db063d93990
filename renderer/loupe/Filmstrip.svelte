<!-- @component The photos on either side of the one in the loupe, which stays in the middle. -->
<script lang="ts">
  import { getApp } from '../app/context.ts';
  import Marks from '../photo/Marks.svelte';
  import TilePicture from '../photo/TilePicture.svelte';

  let { index }: { index: number } = $props();
  const { foresight, cursor } = getApp();

  const pitch = 84;
  let width = $state(0);
  let turned = 0;
  const reach = $derived(Math.ceil(width / pitch / 2));
  const frames = $derived(foresight.tilesIn({ start: index - reach, end: index + reach + 1 }));

  function wheel(event: WheelEvent) {
    turned += event.deltaX + event.deltaY;
    const steps = Math.trunc(turned / pitch);
    turned -= steps * pitch;
    if (steps !== 0) cursor.move((place) => (place ?? index) + steps);
  }
</script>

<div class="strip" role="group" aria-label="Filmstrip" bind:clientWidth={width} onwheel={wheel}>
  {#each frames as { key, index: place, tile } (key)}
    {#if tile}
      <button
        type="button"
        tabindex="-1"
        title={tile.name}
        aria-current={place === index}
        style:translate="{(place - index - 0.5) * pitch + 2}px"
        onmousedown={(event) => event.preventDefault()}
        onclick={() => cursor.move(() => place)}
      >
        <span class="visually-hidden">{tile.name}</span>
        <TilePicture {tile} urgent={false} />
        <Marks tile={{ ...tile, badges: [] }} />
      </button>
    {/if}
  {/each}
</div>

<style>
  .strip {
    position: relative;
    height: 88px;
    overflow: clip;
    border-top: 1px solid var(--border);
    background: var(--panel);
  }
  button {
    position: absolute;
    top: 6px;
    left: 50%;
    display: grid;
    grid-template: 56px 16px / 100%;
    justify-items: center;
    width: 80px;
    padding: var(--space-1) var(--space-1) 0;
    border-radius: var(--radius-md);
    font-size: 10px;
    transition: translate var(--quick);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
