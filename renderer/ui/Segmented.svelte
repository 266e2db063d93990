<script lang="ts" generics="Value extends string">
  import type { Option } from './option.ts';

  interface Props {
    value?: Value;
    options: readonly Option<Value>[];
    /** Its name; not shown. */
    label: string;
    /** Takes the whole width. */
    fill?: boolean;
    onchange?: (value: Value) => void;
  }

  let { value = $bindable(), options, label, fill = false, onchange }: Props = $props();
  const name = $props.id();
</script>

<div class="segmented" class:fill role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <label title={option.hint}>
      <input
        type="radio"
        {name}
        value={option.value}
        disabled={option.disabled}
        bind:group={value}
        onchange={() => onchange?.(option.value)}
      />
      {#if option.icon}<option.icon size={14} />{/if}
      {option.label}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    flex: none;
    width: fit-content;
    height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius-md);
    background: var(--canvas);
    box-shadow: inset 0 0 0 1px var(--border);
  }
  .fill {
    width: 100%;
  }
  label {
    position: relative;
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 0 10px;
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  label:hover {
    color: var(--text);
  }
  label:has(:checked) {
    background: var(--control);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--text);
  }
  label:has(:disabled) {
    opacity: 0.45;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
    cursor: pointer;
  }
</style>
