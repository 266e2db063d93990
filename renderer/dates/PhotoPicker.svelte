<!-- @component Chooses one photo: first its camera, then its place among that camera's. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { CameraLane } from '../../shared/api/dates.ts';
  import type { ItemId } from '../../shared/item.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import Slider from '../ui/Slider.svelte';
  import Thumbnail from '../ui/Thumbnail.svelte';
  import { cameraName } from './time-axis.ts';

  interface Props {
    label: string;
    lanes: CameraLane[];
    value: ItemId | null;
  }

  let { label, lanes, value = $bindable() }: Props = $props();

  const laneIndex = $derived(
    lanes.findIndex(({ photos }) => photos.some(({ id }) => id === value)),
  );
  const photos = $derived(lanes[laneIndex]?.photos ?? []);
  const index = $derived(photos.findIndex(({ id }) => id === value));
  const photo = $derived(photos[index]);
  const cameras = $derived(lanes.map((lane, at) => ({ value: `${at}`, label: cameraName(lane) })));

  function show(at: number, among = photos) {
    value = among[at]?.id ?? value;
  }
</script>

{#if photo}
  <div class="picker" role="group" aria-label={label}>
    <h3 class="eyebrow">{label}</h3>
    <div class="picture"><Thumbnail src={photo.thumbnail} name={photo.name} fit="contain" /></div>
    <div class="details">
      <Select
        label="Camera"
        options={cameras}
        value={String(laneIndex)}
        onchange={(at) => show(0, lanes[Number(at)]?.photos)}
      />
      <span class="truncate" title={photo.name}>{photo.name}</span>
      <span class="muted numeric">{photo.before.slice(0, 19).replace('T', ' ')}</span>
    </div>
    {#if photos.length > 1}
      <div class="steps">
        <IconButton
          icon={ChevronLeft}
          label="Earlier photo"
          size="small"
          onclick={() => show(index - 1)}
        />
        <Slider
          label="Photo"
          min={0}
          max={photos.length - 1}
          bind:value={() => index, (at) => show(at)}
        />
        <IconButton
          icon={ChevronRight}
          label="Later photo"
          size="small"
          onclick={() => show(index + 1)}
        />
      </div>
    {/if}
  </div>
{/if}

<style>
  .picker {
    display: grid;
    grid-template-columns: 144px minmax(0, 1fr);
    gap: var(--space-2) var(--space-3);
  }
  h3,
  .steps {
    grid-column: 1 / -1;
  }
  .picture {
    height: 108px;
    overflow: hidden;
    border-radius: var(--radius-md);
    background: var(--canvas);
  }
  .details {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-2);
    font-size: var(--text-sm);
  }
  .steps {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: var(--space-2);
  }
</style>
