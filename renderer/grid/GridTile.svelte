<script lang="ts">
  import { getApp } from '../app/context.ts';
  import Badges from '../photo/Badges.svelte';
  import Marks from '../photo/Marks.svelte';
  import TilePicture from '../photo/TilePicture.svelte';
  import { tileName } from '../photo/tile-text.ts';
  import type { ShownTile } from '../results/foresight.ts';
  import { captionHeight } from './grid-layout.ts';

  let { tile, index, urgent }: { tile: ShownTile; index: number; urgent: boolean } = $props();
  const { selection, results } = getApp();
</script>

<div
  id="photo-{tile.id}"
  class="tile"
  class:focused={selection.focus === tile.id}
  role="option"
  aria-label={tileName(tile)}
  aria-selected={selection.has(tile.id)}
  aria-posinset={index + 1}
  aria-setsize={results.total}
  draggable="true"
>
  <div class="picture">
    <TilePicture {tile} {urgent} />
    <Badges {tile} />
  </div>
  <div class="caption" style:height="{captionHeight}px">
    <span class="name truncate" title={tile.name}>{tile.name}</span>
    <Marks {tile} />
  </div>
</div>

<style>
  .tile {
    display: flex;
    flex-direction: column;
    height: 100%;
    padding: 6px 6px 0;
    border-radius: inherit;
    color: var(--text-muted);
  }
  .tile:hover {
    background: var(--hover);
  }
  .tile[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 2px var(--accent);
    color: var(--text);
  }
  .focused[aria-selected='false'] {
    outline: var(--focus-ring, none);
    outline-offset: -2px;
  }
  .focused[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent) 28%, transparent);
  }
  .picture {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  .caption {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
    padding: 0 2px 1px;
    font-size: var(--text-xs);
  }
  .name {
    flex: 1;
  }
</style>
