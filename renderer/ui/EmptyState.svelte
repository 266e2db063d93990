<!-- @component Says what happened; its children are the buttons for what to do next. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon.ts';
  import Spinner from './Spinner.svelte';

  interface Props {
    icon?: Icon;
    /** Work is under way: a spinner stands in for the icon. */
    busy?: boolean;
    title: string;
    text?: string;
    children?: Snippet;
  }

  let { icon: Glyph, busy = false, title, text, children }: Props = $props();
</script>

<div class="empty">
  {#if busy}<span class="glyph"><Spinner size={22} /></span>
  {:else if Glyph}<span class="glyph"><Glyph size={22} /></span>{/if}
  <p class="title">{title}</p>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="actions">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: var(--space-1);
    height: 100%;
    padding: var(--space-5);
    text-align: center;
  }
  .glyph {
    display: grid;
    place-items: center;
    width: 48px;
    height: 48px;
    margin-bottom: var(--space-2);
    border-radius: 50%;
    background: var(--hover);
    color: var(--text-muted);
  }
  p {
    max-width: 400px;
    overflow-wrap: anywhere;
    text-wrap: pretty;
  }
  .title {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: var(--space-2);
    margin-top: var(--space-3);
  }
</style>
