<script lang="ts" generics="Value extends string">
  import Check from '@lucide/svelte/icons/check';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { Select } from 'bits-ui';
  import { fieldAttributes } from './field-context.ts';
  import type { Option } from './option.ts';

  interface Props {
    value?: Value;
    options: readonly Option<Value>[];
    /** Its name, where no Field gives one. */
    label?: string;
    placeholder?: string;
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, placeholder, disabled, onchange }: Props = $props();
  const field = fieldAttributes();
  const list = $props.id();
  const chosen = $derived(options.find((option) => option.value === value));

  // bits-ui takes the empty string for "nothing chosen", so options go by their place.
  const place = () => (chosen ? String(options.indexOf(chosen)) : '');

  function choose(index: string) {
    const option = options[Number(index)];
    if (!option) return;
    value = option.value;
    onchange?.(option.value);
  }
</script>

<Select.Root
  type="single"
  bind:value={place, choose}
  items={options.map(({ label }, index) => ({ label, value: String(index) }))}
  {disabled}
>
  <Select.Trigger
    class="kit-input"
    role="combobox"
    aria-controls={list}
    aria-label={label}
    {...field()}
  >
    <span class="truncate words" class:muted={!chosen}>
      {chosen?.label ?? placeholder ?? 'Choose…'}
    </span>
    <ChevronDown size={14} />
  </Select.Trigger>
  <Select.Portal>
    <Select.Content
      id={list}
      class="kit-popup"
      style="min-width: var(--bits-floating-anchor-width)"
      aria-label={label ?? 'Choices'}
      align="start"
      sideOffset={4}
      collisionPadding={8}
    >
      {#each options as option, index (option.value)}
        <Select.Item
          class="kit-option"
          value={String(index)}
          label={option.label}
          disabled={option.disabled}
        >
          {#if option.icon}<option.icon size={14} />{/if}
          <span class="words">{option.label}</span>
          {#if option.hint}<span class="kit-hint">{option.hint}</span>{/if}
          {#if option === chosen}<Check size={14} />{/if}
        </Select.Item>
      {/each}
    </Select.Content>
  </Select.Portal>
</Select.Root>

<style>
  .words {
    flex: 1;
  }
</style>
