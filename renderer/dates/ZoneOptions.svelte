<script lang="ts">
  import Field from '../ui/Field.svelte';
  import type { Option } from '../ui/option.ts';
  import RadioGroup from '../ui/RadioGroup.svelte';
  import ZoneInput from '../ui/ZoneInput.svelte';
  import type { DateOptions } from './date-options.svelte.ts';

  let { options }: { options: DateOptions } = $props();

  const origins: Option<DateOptions['zoneFrom']>[] = [
    { value: 'typed', label: 'One zone for all' },
    { value: 'position', label: 'From each photo’s position' },
  ];
  const manners: Option<DateOptions['keep']>[] = [
    {
      value: 'clock',
      label: 'The clock',
      hint: 'The camera showed local time: 14:00 stays 14:00.',
    },
    {
      value: 'instant',
      label: 'The instant',
      hint: 'The camera was on home time: the clock moves.',
    },
  ];
</script>

<RadioGroup label="Zone" options={origins} bind:value={options.zoneFrom} />
{#if options.zoneFrom === 'typed'}
  <Field
    label="Offset or name"
    error={options.mistakes.zone}
    hint="A name gives each photo the offset of its own date."
  >
    <ZoneInput bind:value={options.zone} placeholder="+09:00 or Asia/Tokyo" />
  </Field>
{/if}
<RadioGroup label="Keep" options={manners} bind:value={options.keep} />
