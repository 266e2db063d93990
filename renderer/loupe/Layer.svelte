<!-- @component One rendition of a photo, filling its parent. It shows once it has loaded. -->
<script lang="ts">
  import { mediaUrl, type Rendition } from '../../shared/media-url.ts';
  import { turnsBetween } from '../../shared/orientation.ts';
  import type { ShownTile } from '../results/foresight.ts';
  import { cancelOnRemoval } from '../ui/image-loading.ts';
  import type { Size } from './zoom.ts';

  interface Props {
    tile: ShownTile;
    rendition: Rendition;
    alt?: string;
    /** The size is that of the picture as it is shown, turns included. */
    onload?: (size: Size) => void;
    onerror?: () => void;
  }

  let { tile, rendition, alt = '', onload, onerror }: Props = $props();

  let drawn = $state.raw<Size & { orientation: number }>();
  const turns = $derived(
    turnsBetween(drawn?.orientation ?? tile.orientation, tile.turnedTo ?? tile.orientation),
  );

  function measure({ currentTarget: image }: Event) {
    if (!(image instanceof HTMLImageElement)) return;
    const { naturalWidth: width, naturalHeight: height } = image;
    drawn = { width, height, orientation: tile.orientation };
  }

  function fail() {
    drawn = undefined;
    onerror?.();
  }

  $effect(() => {
    if (drawn) onload?.(turns % 2 ? { width: drawn.height, height: drawn.width } : drawn);
  });
</script>

<img
  src={mediaUrl(tile, rendition)}
  {alt}
  class:drawn
  class:sideways={turns % 2 === 1}
  style:rotate="{turns * 90}deg"
  draggable="false"
  onload={measure}
  onerror={fail}
  {@attach cancelOnRemoval}
/>

<style>
  img {
    position: absolute;
    top: 50%;
    left: 50%;
    width: 100cqw;
    height: 100cqh;
    object-fit: contain;
    opacity: 0;
    translate: -50% -50%;
  }
  .drawn {
    opacity: 1;
  }
  .sideways {
    width: 100cqh;
    height: 100cqw;
  }
</style>
