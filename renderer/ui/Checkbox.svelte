<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Minus from '@lucide/svelte/icons/minus';

  interface Props {
    checked?: boolean;
    indeterminate?: boolean;
    label: string;
    hint?: string;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), indeterminate, label, hint, disabled, onchange }: Props = $props();
  const id = $props.id();
  const Mark = $derived(indeterminate ? Minus : Check);
</script>

<label class="kit-choice">
  <input
    type="checkbox"
    aria-labelledby={id}
    aria-describedby={hint && `${id}-hint`}
    bind:checked
    {indeterminate}
    {disabled}
    onchange={(event) => onchange?.(event.currentTarget.checked)}
  />
  {#if checked || indeterminate}<span class="mark"><Mark size={12} strokeWidth={3.5} /></span>{/if}
  <span>
    <span {id}>{label}</span>
    {#if hint}<span id="{id}-hint" class="kit-hint">{hint}</span>{/if}
  </span>
</label>

<style>
  input {
    border-radius: var(--radius-sm);
  }
  input:is(:checked, :indeterminate) {
    border-color: var(--accent);
    background: var(--accent);
  }
  .mark {
    position: absolute;
    top: 3px;
    left: 2px;
    display: flex;
    color: var(--on-accent);
    pointer-events: none;
  }
</style>
