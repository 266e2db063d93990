<script lang="ts" generics="Value extends string">
  import type { Option } from './option.ts';

  interface Props {
    value?: Value;
    options: readonly Option<Value>[];
    label: string;
    hideLabel?: boolean;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, hideLabel = false, onchange }: Props = $props();
  const name = $props.id();
</script>

<div class="group" role="radiogroup" aria-label={label}>
  {#if !hideLabel}<span class="label">{label}</span>{/if}
  {#each options as option, index (option.value)}
    <label class="kit-choice">
      <input
        type="radio"
        {name}
        aria-label={option.label}
        aria-describedby={option.hint && `${name}-${index}`}
        value={option.value}
        disabled={option.disabled}
        bind:group={value}
        onchange={() => onchange?.(option.value)}
      />
      <span>
        {option.label}
        {#if option.hint}<span id="{name}-{index}" class="kit-hint">{option.hint}</span>{/if}
      </span>
    </label>
  {/each}
</div>

<style>
  .group {
    display: grid;
    gap: var(--space-2);
  }
  .label {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  input {
    border-radius: 50%;
  }
  input:checked {
    border: 5px solid var(--accent);
  }
</style>
