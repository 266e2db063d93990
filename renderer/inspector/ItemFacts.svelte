<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import Camera from '@lucide/svelte/icons/camera';
  import Files from '@lucide/svelte/icons/files';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { positionText } from '../../shared/effect-text.ts';
  import type { Item } from '../../shared/item.ts';
  import { fileNameOf, pathParts } from '../ui/paths.ts';
  import { dayText, exposureText, sizeText, timeOrigin } from './fact-text.ts';
  import Fact from './Fact.svelte';

  let { item }: { item: Item } = $props();

  const { taken, gps, place } = $derived(item);
  const exposure = $derived(exposureText(item));
  const folders = $derived(pathParts(item.path).slice(pathParts(item.folder).length - 1, -1));
  const companions = $derived(item.files.slice(1).map(({ path }) => fileNameOf(path)));
</script>

<Fact
  icon={Calendar}
  label="Taken"
  text="{dayText(taken.local)}, {taken.local.slice(11, 19)}"
  details={[timeOrigin(taken)]}
/>
{#if gps}
  <Fact
    icon={MapPin}
    label="Position"
    text={place ? `${place.city}, ${place.country}` : 'Far from any town'}
    details={[positionText(gps)]}
  />
{/if}
{#if item.camera || item.lens || exposure}
  <Fact
    icon={Camera}
    label="Camera"
    text={item.camera ?? 'Unknown camera'}
    details={[item.lens, exposure]}
  />
{/if}
<Fact
  icon={Files}
  label="Files"
  title={item.path}
  text={sizeText(item)}
  details={[folders.join(' › '), companions.length > 0 ? `With ${companions.join(', ')}` : null]}
/>
