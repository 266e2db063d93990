<script lang="ts">
  interface Props {
    checked?: boolean;
    label: string;
    hint?: string;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }

  let { checked = $bindable(), label, hint, disabled, onchange }: Props = $props();
  const id = $props.id();
</script>

<label class="kit-choice">
  <span class="words">
    <span {id}>{label}</span>
    {#if hint}<span id="{id}-hint" class="kit-hint">{hint}</span>{/if}
  </span>
  <input
    type="checkbox"
    role="switch"
    aria-labelledby={id}
    aria-describedby={hint && `${id}-hint`}
    bind:checked
    {disabled}
    onchange={(event) => onchange?.(event.currentTarget.checked)}
  />
</label>

<style>
  .words {
    flex: 1;
    margin-right: var(--space-2);
  }
  input {
    width: 30px;
    height: 18px;
    padding: 2px;
    border: 0;
    border-radius: 9px;
    background: var(--border-strong);
    transition: background var(--quick);
  }
  input::before {
    display: block;
    width: 14px;
    height: 14px;
    border-radius: 50%;
    background: var(--on-scrim);
    transition: translate var(--quick);
    content: '';
  }
  input:checked {
    background: var(--accent);
  }
  input:checked::before {
    translate: 12px;
  }
</style>
