<script lang="ts">
  import { getApp } from '../app/context.ts';
  import Badges from '../photo/Badges.svelte';
  import Marks from '../photo/Marks.svelte';
  import TilePicture from '../photo/TilePicture.svelte';
  import { tileFacts } from '../photo/tile-text.ts';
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
  aria-selected={selection.has(tile.id)}
  aria-posinset={index + 1}
  aria-setsize={results.total}
  draggable="true"
>
  <div class="caption" style:height="{captionHeight}px">
    <span class="name truncate" title={tile.name}>{tile.name}</span>
    <span class="visually-hidden">{tileFacts(tile)}</span>
    <Marks {tile} />
  </div>
  <div class="picture">
    <TilePicture {tile} {urgent} />
    <Badges {tile} />
  </div>
</div>

<style>
  .tile {
    display: flex;
    flex-direction: column-reverse;
    height: 100%;
    padding: 6px 6px 0;
    border-radius: inherit;
    color: var(--text-muted);
  }
  .tile:hover {
    background: var(--hover);
  }
  .tile[aria-selected='true'] {
    --text-muted: var(--text);
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 2px var(--accent);
    color: var(--text);
  }
  .focused[aria-selected='false'] {
    outline: var(--focus-ring, none);
    outline-offset: -2px;
  }
  .focused[aria-selected='true'] {
    background: linear-gradient(var(--accent-soft) 0 0) var(--accent-soft);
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
