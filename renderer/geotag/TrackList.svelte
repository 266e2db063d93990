<!-- @component The chosen track files, and those in the library that fit the photos' dates. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Route from '@lucide/svelte/icons/route';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { trackExtensions, type TrackSummary } from '../../shared/api/geo.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { fileNameOf } from '../ui/paths.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import Spinner from '../ui/Spinner.svelte';
  import type { GeotagForm } from './geotag-form.svelte.ts';

  let { form }: { form: GeotagForm } = $props();

  const app = getApp();
  const found = new Remote(() => call('tracks.find', { selection: form.selection }));
  const offered = $derived(
    (found.value ?? []).filter(({ path }) => !form.tracks.some((chosen) => chosen.path === path)),
  );

  function period({ start, end }: TrackSummary): string {
    const day = (local: string) => local.slice(0, 10);
    return day(start) === day(end)
      ? `${day(start)}, ${start.slice(11, 16)}–${end.slice(11, 16)}`
      : `${day(start)} to ${day(end)}`;
  }

  function describe(track: TrackSummary): string {
    const skipped = track.skipped > 0 ? `, ${track.skipped.toLocaleString('en')} skipped` : '';
    return `${period(track)} · ${counted(track.points, 'point')}${skipped}`;
  }

  function choose() {
    const choice = { title: 'Choose tracks', extensions: trackExtensions };
    void app.attempt(async () => form.addTracks(await app.host.pickFiles(choice)));
  }
</script>

{#snippet words(path: string, detail: string)}
  <div class="words">
    <p class="truncate" title={path}>{fileNameOf(path)}</p>
    <p class="detail">{detail}</p>
  </div>
{/snippet}

<section aria-label="Tracks">
  {#if form.tracks.length > 0}
    <ul aria-label="Chosen tracks" aria-live="polite">
      {#each form.tracks as entry (entry.path)}
        <li class={entry.state}>
          {#if entry.state === 'read'}
            <Route size={16} />{@render words(entry.path, describe(entry.summary))}
          {:else if entry.state === 'reading'}
            <Spinner size={16} />{@render words(entry.path, 'Reading…')}
          {:else}
            <TriangleAlert size={16} />{@render words(entry.path, entry.message)}
          {/if}
          <IconButton
            icon={X}
            size="small"
            label="Remove {fileNameOf(entry.path)}"
            onclick={() => form.removeTrack(entry.path)}
          />
        </li>
      {/each}
    </ul>
  {/if}
  {#if offered.length > 0}
    <ul aria-label="Tracks found in the library">
      {#each offered as track (track.path)}
        <li class="offered">
          {@render words(track.path, `In the library · ${period(track)}`)}
          <Button
            size="small"
            aria-label="Use {track.name}"
            onclick={() => form.addTracks([track.path])}
          >
            Use
          </Button>
        </li>
      {/each}
    </ul>
  {/if}
  <div class="actions">
    <Button size="small" icon={Plus} onclick={choose} data-autofocus>Add tracks…</Button>
    {#if offered.length > 1}
      <Button size="small" onclick={() => form.addTracks(offered.map(({ path }) => path))}>
        Use all {offered.length} found
      </Button>
    {:else if found.loading}
      <span class="detail">Looking in the library’s folders…</span>
    {/if}
  </div>
  {#if found.failure}<p class="detail">{found.failure.message}</p>{/if}
  {#if form.tracks.length === 0}
    <p class="detail">GPX, KML, KMZ, TCX, FIT, NMEA or Google Timeline.</p>
  {/if}
</section>

<style>
  section,
  ul {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  ul {
    max-height: 170px;
    gap: var(--space-1);
    overflow-y: auto;
  }
  li,
  .actions {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  li {
    padding: 6px var(--space-2) 6px var(--space-3);
    border-radius: var(--radius-md);
    background: var(--hover);
    color: var(--accent-text);
  }
  .failed {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .offered {
    border: 1px dashed var(--border-strong);
    background: none;
  }
  .words {
    flex: 1;
    min-width: 0;
    color: var(--text);
  }
  .detail {
    color: var(--text-muted);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
</style>
