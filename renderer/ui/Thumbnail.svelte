<!-- @component A picture from a media URL. What cannot be drawn gets a tile with its file type. -->
<script lang="ts">
  import ImageOff from '@lucide/svelte/icons/image-off';
  import { loadInTurn } from './thumbnail-queue.ts';

  interface Props {
    src: string | null;
    /** The file's name or path. */
    name: string;
    /** A square of so many pixels. Without it, the picture fills its parent. */
    size?: number;
    fit?: 'cover' | 'contain';
    /** Leave it out where words beside the picture name it. */
    alt?: string;
    /** False while it is out of sight, so that it loads after the others. */
    urgent?: boolean;
    onload?: () => void;
  }

  let { src, name, size, fit = 'cover', alt = '', urgent = true, onload }: Props = $props();
  let failed = $state<string | null>(null);
  /** The same address from a newer listing must not start the load again. */
  const address = $derived(src);
  const fileType = $derived(/\.(\w{1,5})$/.exec(name)?.[1]?.toUpperCase());
</script>

<span class={['thumbnail', fit]} style:--size={size ? `${size}px` : '100%'}>
  {#if address && failed !== address}
    <img
      {alt}
      decoding="async"
      draggable="false"
      {onload}
      onerror={() => (failed = address)}
      {@attach (image) => loadInTurn(image, address, () => urgent)}
    />
  {:else}
    <span class="blank">
      {#if !fileType || (size ?? Infinity) > 56}<ImageOff size={18} />{/if}
      {fileType}
    </span>
  {/if}
</span>

<style>
  .thumbnail {
    display: block;
    flex: none;
    width: var(--size);
    height: var(--size);
    overflow: hidden;
    border-radius: var(--thumbnail-radius, var(--radius-sm));
  }
  .cover {
    background: var(--hover);
  }
  img {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .contain img {
    object-fit: contain;
  }
  .blank {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    height: 100%;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 600;
  }
</style>
