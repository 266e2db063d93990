<script lang="ts">
  import { fieldAttributes } from './field-context.ts';

  interface Props {
    value: number;
    min: number;
    max: number;
    step?: number;
    /** Its name, where no Field gives one. */
    label?: string;
    /** The value in words, for a screen reader. */
    valueText?: string;
    disabled?: boolean;
    /** Called all the while it moves. */
    onchange?: (value: number) => void;
  }

  let { value = $bindable(), label, valueText, onchange, ...range }: Props = $props();
  const field = fieldAttributes();
</script>

<input
  type="range"
  aria-label={label}
  aria-valuetext={valueText}
  {...field()}
  {...range}
  bind:value
  oninput={(event) => onchange?.(event.currentTarget.valueAsNumber)}
/>

<style>
  input {
    width: 100%;
    height: var(--control-height-sm);
    margin: 0;
    border-radius: var(--radius-sm);
    appearance: none;
    background: linear-gradient(var(--border-strong) 0 0) center / 100% 3px no-repeat;
    cursor: pointer;
  }
  input:disabled {
    opacity: 0.45;
  }
  input::-webkit-slider-thumb {
    width: 13px;
    height: 13px;
    border-radius: 50%;
    appearance: none;
    background: var(--text-muted);
  }
  input:is(:hover, :focus-visible)::-webkit-slider-thumb {
    background: var(--accent);
  }
  input::-moz-range-thumb {
    border: 0;
    background: var(--text-muted);
  }
</style>
