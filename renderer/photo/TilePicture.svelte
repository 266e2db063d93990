<!-- @component A tile's thumbnail, whole, and turned at once while a rotation is being written. -->
<script lang="ts">
  import { mediaUrl } from '../../shared/media-url.ts';
  import { turnsBetween } from '../../shared/orientation.ts';
  import type { ShownTile } from '../results/foresight.ts';
  import Thumbnail from '../ui/Thumbnail.svelte';

  let { tile, urgent = true }: { tile: ShownTile; urgent?: boolean } = $props();

  /** The last picture stays on show until the next has loaded. */
  let drawn = $state<number>();
  const turns = $derived(
    turnsBetween(drawn ?? tile.orientation, tile.turnedTo ?? tile.orientation),
  );
</script>

<div
  class="room"
  class:measured={turns % 2 === 1}
  class:faded={tile.flag === 'reject' || tile.status === 'missing'}
>
  <div
    class="turned"
    class:sideways={turns % 2 === 1}
    style:rotate={turns > 0 ? `${turns * 90}deg` : undefined}
  >
    {#key tile.status}
      <Thumbnail
        src={mediaUrl(tile, 'thumbnail')}
        name={tile.name}
        fit="contain"
        {urgent}
        onload={() => (drawn = tile.orientation)}
      />
    {/key}
  </div>
</div>

<style>
  .room {
    --thumbnail-radius: 0;
    width: 100%;
    height: 100%;
  }
  /* Only while it is needed: a size container in every tile slows scrolling. */
  .measured {
    display: grid;
    place-content: center;
    container-type: size;
  }
  .faded :global(img) {
    opacity: 0.35;
  }
  .turned {
    height: 100%;
  }
  .sideways {
    width: 100cqh;
    height: 100cqw;
  }
</style>
