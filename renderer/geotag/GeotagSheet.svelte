<script lang="ts">
  import { untrack } from 'svelte';
  import { getApp } from '../app/context.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import PlaceSearch from '../map/PlaceSearch.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import type { Option } from '../ui/option.ts';
  import Select from '../ui/Select.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import ClockOptions from './ClockOptions.svelte';
  import { GeotagForm, type Way } from './geotag-form.svelte.ts';
  import GeotagMap from './GeotagMap.svelte';
  import { LiveMatch } from './live-match.svelte.ts';
  import ModelPicker from './ModelPicker.svelte';
  import TrackList from './TrackList.svelte';

  let { way, files }: { way: Way; files: string[] } = $props();

  const app = getApp();
  const form = untrack(() => new GeotagForm(app.target.selection, way));
  const match = new LiveMatch(form.selection, () => form.matching);
  let pointMistake = $state<string | null>(null);
  untrack(() => void form.addTracks(files));

  const ways: Option<Way>[] = [
    { value: 'track', label: 'Follow a track' },
    { value: 'photos', label: 'Follow phone photos of the same time' },
    { value: 'point', label: 'Place at a point or town' },
    { value: 'copy', label: 'Copy from another photo' },
    { value: 'names', label: 'Write place names' },
    { value: 'remove', label: 'Remove positions' },
  ];

  const waiting = $derived.by(() => {
    if (form.way === 'point') return 'Click the map, or type a town or coordinates.';
    if (form.way === 'copy') return 'Pick the photo that was taken at the same place.';
    return form.way === 'track' && !form.tracks.some(({ state }) => state === 'read')
      ? 'Choose a track, or drop one here. Without one, choose another method.'
      : 'Correct the marked field.';
  });

  /** The window takes no drops while a sheet is open. */
  function takeFiles(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type !== 'drop') return;
    const dropped = [...event.dataTransfer.files];
    void app.attempt(async () => form.addTracks(await Promise.all(dropped.map(app.host.pathOf))));
  }
</script>

<svelte:window ondragovercapture={takeFiles} ondropcapture={takeFiles} />

<BatchSheet title="Geotag" edit={form.edit} {waiting}>
  <Field label="Method">
    <Select options={ways} bind:value={form.way} onchange={() => (form.overwrite = false)} />
  </Field>

  {#if form.way === 'track'}
    <TrackList {form} />
  {:else if form.way === 'photos'}
    <Field label="Photos to follow" hint="Empty takes every positioned photo of the same days.">
      <TextInput placeholder="camera:iphone" bind:value={form.photosQuery} />
    </Field>
  {:else if form.way === 'point'}
    <Field
      label="Place"
      hint="Or click the map. Decimal degrees, or 48°12′30″N 16°22′26″E."
      error={pointMistake}
    >
      <PlaceSearch
        bind:value={form.pointText}
        bind:mistake={pointMistake}
        onplace={(point) => (form.point = point)}
      />
    </Field>
  {:else if form.way === 'copy'}
    <ModelPicker {form} />
  {:else if form.way === 'names'}
    <p class="muted">
      Writes the nearest town, its state and its country to the IPTC and XMP location fields, where
      other programs find them. Searching by place works without this.
    </p>
    <Checkbox label="Replace names that photos have" bind:checked={form.overwrite} />
  {:else}
    <p class="muted">
      Removes the position from every tag that holds it, in sidecars too. Place names stay. To share
      photos without their position and keep it here, export copies instead.
    </p>
  {/if}

  {#if form.usesTrack}<ClockOptions {form} preview={match.preview} />{/if}

  {#if form.way !== 'names' && form.way !== 'remove'}
    <div class="checks">
      <Checkbox label="Replace positions that photos have" bind:checked={form.overwrite} />
      <Checkbox label="Also write city, state and country" bind:checked={form.places} />
    </div>
  {/if}

  {#snippet above()}
    {#if form.way !== 'names' && form.way !== 'remove'}
      <GeotagMap {form} pins={match.preview?.pins ?? []} onpoint={() => (pointMistake = null)} />
    {/if}
  {/snippet}
</BatchSheet>

<style>
  .checks {
    display: grid;
    gap: var(--space-2);
  }
</style>
