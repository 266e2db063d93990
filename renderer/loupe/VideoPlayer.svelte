<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import VideoOff from '@lucide/svelte/icons/video-off';
  import Volume from '@lucide/svelte/icons/volume-2';
  import VolumeOff from '@lucide/svelte/icons/volume-x';
  import type { Tile } from '../../shared/api/browse.ts';
  import { mediaUrl } from '../../shared/media-url.ts';
  import { getApp } from '../app/context.ts';
  import { handleKey } from '../app/shortcuts.ts';
  import { playingTime } from '../photo/date-text.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Slider from '../ui/Slider.svelte';
  import Thumbnail from '../ui/Thumbnail.svelte';

  let { tile }: { tile: Tile } = $props();
  const app = getApp();

  let paused = $state(true);
  let muted = $state(false);
  let time = $state(0);
  let duration = $state(0);
  let unplayable = $state(false);
  let reloadedFor: Tile | undefined;
  const length = $derived(Number.isFinite(duration) ? duration : (tile.duration ?? 0));
  const src = $derived(mediaUrl(tile, 'video'));

  const toggle = () => (paused = !paused);
  const keys = {
    Space: toggle,
    'Shift+ArrowLeft': () => (time = Math.max(time - 5, 0)),
    'Shift+ArrowRight': () => (time = Math.min(time + 5, length)),
  };

  /** Until it loses its source, a removed video keeps its connection and its file open. */
  const release = (video: HTMLVideoElement) => () => {
    video.removeAttribute('src');
    video.load();
  };

  /** An edit moves the bytes of a video that is on show, so one that had opened starts afresh. */
  function fail(video: HTMLVideoElement) {
    unplayable = reloadedFor === tile || !(duration > 0);
    reloadedFor = tile;
    paused = true;
    if (!unplayable) video.load();
  }

  function download() {
    Object.assign(document.createElement('a'), { href: src, download: tile.name }).click();
  }
</script>

<svelte:document onkeydown={(event) => handleKey(app, event, keys)} />

<div class="player">
  {#if unplayable}
    <Thumbnail src={mediaUrl(tile, 'preview')} name={tile.name} fit="contain" />
    <EmptyState
      icon={VideoOff}
      title="This video cannot be played here"
      text="The window has no decoder for its format. A video player may have one."
    >
      {#if app.host.desktop}
        <Button onclick={() => app.commands.run('photo.open-outside')}>Open in default app</Button>
      {:else}
        <Button onclick={download}>Download the video</Button>
      {/if}
    </EmptyState>
  {:else}
    <!-- svelte-ignore a11y_media_has_caption (The user's own videos have none.) -->
    <video
      {src}
      aria-label={tile.name}
      preload="metadata"
      bind:paused
      bind:muted
      bind:duration
      bind:currentTime={time}
      onclick={toggle}
      onerror={({ currentTarget }) =>
        currentTarget instanceof HTMLVideoElement && fail(currentTarget)}
      onloadedmetadata={(event) => (unplayable = event.currentTarget.videoWidth === 0)}
      {@attach release}
    ></video>
    <div class="controls numeric">
      <IconButton
        icon={paused ? Play : Pause}
        label={paused ? 'Play' : 'Pause'}
        shortcut="Space"
        onclick={toggle}
      />
      <span>{playingTime(time)}</span>
      <Slider
        label="Position in the video"
        valueText={playingTime(time)}
        bind:value={time}
        min={0}
        max={length}
        step={0.1}
      />
      <span class="muted">{playingTime(length)}</span>
      <IconButton
        icon={muted ? VolumeOff : Volume}
        label={muted ? 'Unmute' : 'Mute'}
        onclick={() => (muted = !muted)}
      />
    </div>
  {/if}
</div>

<style>
  .player {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
  }
  video {
    width: 100%;
    height: 100%;
  }
  .controls {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding-top: var(--space-2);
    font-size: var(--text-sm);
  }
</style>
