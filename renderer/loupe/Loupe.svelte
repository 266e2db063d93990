<script lang="ts">
  import CirclePlay from '@lucide/svelte/icons/circle-play';
  import { untrack } from 'svelte';
  import { mediaUrl } from '../../shared/media-url.ts';
  import { getApp } from '../app/context.ts';
  import { handleKey } from '../app/shortcuts.ts';
  import { momentText } from '../photo/date-text.ts';
  import Marks from '../photo/Marks.svelte';
  import PhotoMenu from '../photo/PhotoMenu.svelte';
  import Button from '../ui/Button.svelte';
  import CloseUpBar from './CloseUpBar.svelte';
  import Filmstrip from './Filmstrip.svelte';
  import Pane from './Pane.svelte';
  import VideoPlayer from './VideoPlayer.svelte';
  import { Viewer } from './viewer.svelte.ts';

  const app = getApp();
  const { cursor, selection, foresight } = app;
  const viewer = new Viewer();

  const index = $derived(cursor.index ?? cursor.lastIndex);
  const tile = $derived(foresight.tileAt(index));
  const isVideo = $derived(tile?.kind === 'video' && tile.status === 'ok');
  const isLive = $derived(tile?.badges.includes('live') && tile.status === 'ok');
  /** The neighbours wait, loaded and laid out, so that the next photo shows within a frame. */
  const ready = $derived(foresight.tilesIn({ start: index - 1, end: index + 3 }));
  let moving = $state<number | null>(null);

  // Keys and tools act on the photo that is on show, and on no other.
  $effect(() => {
    const { focus, count } = selection;
    if (focus === null) app.view = 'grid';
    else if (count !== 1 || !selection.has(focus)) untrack(() => selection.set([focus]));
  });

  const step = (by: number) => () => cursor.move((place) => (place ?? index) + by);
  const playLive = () => (moving = moving === tile?.id ? null : (tile?.id ?? null));
  const keys = $derived({
    ...(!isVideo && { ...viewer.keys, Space: isLive ? playLive : viewer.toggle }),
    ArrowLeft: step(-1),
    ArrowUp: step(-1),
    PageUp: step(-1),
    ArrowRight: step(1),
    ArrowDown: step(1),
    PageDown: step(1),
    Home: step(-Infinity),
    End: step(Infinity),
  });

  function cannotPlay() {
    moving = null;
    app.toasts.show({ text: 'The window has no decoder for this Live Photo.', tone: 'warning' });
  }
</script>

<svelte:document onkeydown={(event) => handleKey(app, event, keys)} />

<section aria-label="Loupe" tabindex="-1" {@attach (section) => section.focus()}>
  <CloseUpBar viewer={isVideo ? undefined : viewer}>
    {#if tile}
      <h2 class="truncate" aria-live="polite">{tile.name}</h2>
      <Marks tile={{ ...tile, badges: [] }} />
      <p class="date muted truncate">{momentText(tile.taken.local)}</p>
      <p class="muted numeric">
        {(index + 1).toLocaleString('en')} of {app.results.total.toLocaleString('en')}
      </p>
      {#if isLive}<Button variant="ghost" icon={CirclePlay} onclick={playLive}>Live</Button>{/if}
    {/if}
  </CloseUpBar>
  <PhotoMenu>
    <div class="pictures">
      {#each ready as { key, index: place, tile } (key)}
        {@const active = place === index}
        <div class="place" class:active inert={!active} aria-hidden={!active}>
          {#if tile?.kind === 'video' && tile.status === 'ok'}
            {#if active}<VideoPlayer {tile} />{/if}
          {:else if tile}
            {#key tile.status}
              <Pane {tile} {viewer} {active} ahead={!active}>
                {#if active && moving === tile.id}
                  <!-- svelte-ignore a11y_media_has_caption (A Live Photo has none.) -->
                  <video
                    src={mediaUrl(tile, 'video')}
                    autoplay
                    onloadedmetadata={(event) => event.currentTarget.videoWidth || cannotPlay()}
                    onerror={cannotPlay}
                    onended={() => (moving = null)}
                  ></video>
                {/if}
              </Pane>
            {/key}
          {/if}
        </div>
      {/each}
    </div>
  </PhotoMenu>
  <Filmstrip {index} />
</section>

<style>
  section {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    outline: none;
  }
  .date {
    flex: 1;
  }
  .pictures {
    position: relative;
  }
  .place {
    position: absolute;
    inset: 0 var(--space-3) var(--space-3);
    /* Not hidden: a picture that is on a layer of its own has been decoded before it is needed. */
    opacity: 0;
    will-change: opacity;
  }
  .active {
    opacity: 1;
  }
  video {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
