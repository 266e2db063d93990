<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import Camera from '@lucide/svelte/icons/camera';
  import Files from '@lucide/svelte/icons/files';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import type { SelectionSummary } from '../../shared/api/browse.ts';
  import { byteSize } from '../../shared/wording.ts';
  import { dayText } from './fact-text.ts';
  import Fact from './Fact.svelte';

  let { summary }: { summary: SelectionSummary } = $props();

  const { earliest, latest, positioned, count, values } = $derived(summary);
  const [first, last] = $derived([earliest && dayText(earliest), latest && dayText(latest)]);
  const share = $derived(
    positioned === count
      ? 'All'
      : `${positioned.toLocaleString('en')} of ${count.toLocaleString('en')}`,
  );
</script>

{#if first}<Fact
    icon={Calendar}
    label="Taken"
    text={first === last ? first : `${first} – ${last}`}
  />{/if}
<Fact
  icon={MapPin}
  label="Positions"
  text={positioned === 0 ? 'No positions' : `${share} with a position`}
/>
<Fact
  icon={Camera}
  label="Camera"
  text={values.camera.mixed ? 'Mixed cameras' : (values.camera.value ?? 'Unknown camera')}
/>
<Fact icon={Files} label="Size" text={byteSize(summary.bytes)} />
