<script lang="ts">
  import type { CameraLane } from '../../shared/api/dates.ts';
  import type { ItemId } from '../../shared/item.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Option } from '../ui/option.ts';
  import Segmented from '../ui/Segmented.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import type { DateOptions } from './date-options.svelte.ts';
  import PhotoPicker from './PhotoPicker.svelte';

  interface Props {
    options: DateOptions;
    lanes: CameraLane[];
    /** The photo to start from. */
    first?: ItemId;
  }

  let { options, lanes, first }: Props = $props();

  const ways: Option<DateOptions['syncBy']>[] = [
    { value: 'time', label: 'I know its time' },
    { value: 'photo', label: 'Match another camera' },
  ];
  const holds = ({ photos }: CameraLane, id: ItemId | null | undefined) =>
    photos.some((photo) => photo.id === id);
  const wrong = $derived(lanes.find((lane) => holds(lane, options.reference)));
  const camera = $derived(wrong?.camera ?? 'the same camera');
  const others = $derived(lanes.filter((lane) => !holds(lane, options.reference)));

  $effect(() => {
    const isShown = lanes.some((lane) => holds(lane, first));
    options.reference ??= (isShown ? first : lanes[0]?.photos[0]?.id) ?? null;
    if (others.some((lane) => holds(lane, options.truePhoto))) return;
    options.truePhoto = others[0]?.photos[0]?.id ?? null;
  });
</script>

<PhotoPicker label="Photo with the wrong time" {lanes} bind:value={options.reference} />
<Segmented label="Where the true time comes from" options={ways} bind:value={options.syncBy} fill />
{#if options.syncBy === 'time'}
  <Field
    label="True time"
    error={options.mistakes.trueTime}
    hint="As a clock in the picture shows it. Put the date first if that is wrong too."
  >
    <TextInput bind:value={options.trueTime} placeholder="14:03:07" />
  </Field>
{:else if others.length > 0}
  <PhotoPicker label="The same moment" lanes={others} bind:value={options.truePhoto} />
{:else}
  <Notice>These photos are from one camera. Select the other camera’s photos as well.</Notice>
{/if}
{#if lanes.length > 1}
  <Checkbox label="Change only the photos from {camera}" bind:checked={options.sameCamera} />
{/if}
