<script lang="ts">
  import { untrack } from 'svelte';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import type { Option } from '../ui/option.ts';
  import RadioGroup from '../ui/RadioGroup.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Segmented from '../ui/Segmented.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import CameraLanes from './CameraLanes.svelte';
  import { DateOptions, type Mode } from './date-options.svelte.ts';
  import SyncOptions from './SyncOptions.svelte';
  import ZoneOptions from './ZoneOptions.svelte';

  const modes: Option<Mode>[] = [
    { value: 'shift', label: 'Shift' },
    { value: 'set', label: 'Set' },
    { value: 'zone', label: 'Zone' },
    { value: 'sync', label: 'Sync' },
    { value: 'recover', label: 'Recover' },
  ];
  const prompts: Partial<Record<Mode, string>> = {
    shift: 'Say how far to move the dates.',
    set: 'Type the date that the photos should have.',
    zone: 'Type a zone, or take it from each photo’s position.',
    sync: 'Choose a photo, and say when it was really taken.',
  };
  const origins: Option<'name' | 'takeout'>[] = [
    { value: 'name', label: 'The file’s name', hint: 'Such as IMG-20191120-WA0001.jpg.' },
    { value: 'takeout', label: 'Google Takeout', hint: 'The JSON file beside the photo.' },
  ];

  const app = getApp();
  const { selection } = untrack(() => app.target);
  const keep = untrack(() => (app.selection.focus === null ? [] : [app.selection.focus]));
  const options = new DateOptions();
  const lanes = new Remote(() => call('dates.lanes', { selection, edit: options.edit, keep }));
</script>

<BatchSheet title="Dates" edit={options.edit} waiting={prompts[options.mode]}>
  <Segmented label="How to change the dates" options={modes} bind:value={options.mode} fill />
  {#if options.mode === 'shift'}
    <Field
      label="Shift by"
      error={options.mistakes.shift}
      hint="In y, mo, d, h, m and s. A minus moves back in time."
    >
      <TextInput bind:value={options.shift} placeholder="-1h30m" data-autofocus />
    </Field>
    <div class="nudges">
      {#each ['−1d', '−1h', '−1m', '+1m', '+1h', '+1d'] as amount (amount)}
        <Button size="small" onclick={() => options.nudge(amount)}>{amount}</Button>
      {/each}
    </div>
  {:else if options.mode === 'set'}
    <Field label="Date and time" error={options.mistakes.date} hint="A year or a month will do.">
      <TextInput bind:value={options.date} placeholder="1987-06-01 12:00" />
    </Field>
    <Field
      label="Step each photo on by"
      error={options.mistakes.step}
      hint="Keeps their order. Leave it empty to give all the same time."
    >
      <TextInput bind:value={options.step} placeholder="1m" />
    </Field>
  {:else if options.mode === 'zone'}
    <ZoneOptions {options} />
  {:else if options.mode === 'sync'}
    <SyncOptions {options} lanes={lanes.value?.lanes ?? []} first={keep[0]} />
  {:else}
    <RadioGroup label="Write the date found in" options={origins} bind:value={options.origin} />
  {/if}
  {#if options.mode === 'set' || options.mode === 'recover'}
    <Checkbox label="Only where the file records no date" bind:checked={options.ifEmpty} />
  {/if}
  {#snippet above()}
    {#if lanes.value}<CameraLanes {...lanes.value} />{/if}
  {/snippet}
</BatchSheet>

<style>
  .nudges {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: var(--space-1);
  }
</style>
