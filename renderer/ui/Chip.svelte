<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Icon } from './icon.ts';

  interface Props {
    label: string;
    /** Quiet text after the label, such as "12 of 40". */
    detail?: string;
    icon?: Icon;
    /** `outline` is for what is only partly there, or only suggested. */
    tone?: 'neutral' | 'accent' | 'outline';
    title?: string;
    onclick?: () => void;
    onremove?: () => void;
  }

  let { label, detail, icon: Glyph, tone = 'neutral', title, onclick, onremove }: Props = $props();
</script>

{#snippet words()}
  {#if Glyph}<Glyph size={12} />{/if}
  <span class="truncate">{label}</span>
  {#if detail}<span class="muted numeric">{detail}</span>{/if}
{/snippet}

<span class={['chip', tone]} {title}>
  {#if onclick}
    <button type="button" class="words" {onclick}>{@render words()}</button>
  {:else}
    <span class="words">{@render words()}</span>
  {/if}
  {#if onremove}
    <button type="button" class="remove" aria-label="Remove {label}" onclick={onremove}>
      <X size={12} />
    </button>
  {/if}
</span>

<style>
  .chip {
    display: inline-flex;
    max-width: 100%;
    height: var(--control-height-sm);
    border-radius: var(--radius-md);
    background: var(--pressed);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  .accent {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .outline {
    outline: 1px dashed var(--border-strong);
    outline-offset: -1px;
    background: none;
  }
  .words {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
    padding: 0 var(--space-2);
    border-radius: inherit;
  }
  .words:not(:last-child) {
    padding-right: 0;
  }
  .remove {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--control-height-sm);
    border-radius: inherit;
  }
  button:hover {
    background: var(--hover);
  }
</style>
