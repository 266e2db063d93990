<!-- @component Labels the one TextInput, TextArea, SuggestInput, Select or Slider inside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { provideField } from './field-context.ts';

  interface Props {
    label: string;
    hint?: string;
    error?: string | null;
    children: Snippet;
  }

  let { label, hint, error, children }: Props = $props();
  const id = $props.id();

  provideField(() => ({
    id,
    'aria-describedby': error || hint ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  }));
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children()}
  {#if error}
    <p id="{id}-note" class="error" role="alert">{error}</p>
  {:else if hint}
    <p id="{id}-note" class="kit-hint">{hint}</p>
  {/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  label {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .error {
    color: var(--danger);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
</style>
