<!-- @component A tool's sheet: options on the left, what they lead to on the right, one button. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import { getCloser } from './modal-context.ts';
  import Sheet from './Sheet.svelte';

  interface Props {
    title: string;
    subtitle?: string;
    /** The button's words. Ctrl+Enter presses it too. */
    action: string;
    ready: boolean;
    onaction: () => unknown;
    options: Snippet;
    outcome: Snippet;
    /** A line to the left of the buttons. */
    remark: Snippet;
  }

  let { title, subtitle, action, ready, onaction, options, outcome, remark }: Props = $props();

  const close = getCloser();

  function actOnKey(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    if (ready) onaction();
  }
</script>

<Sheet {title} {subtitle} flush onkeydowncapture={actOnKey}>
  <div class="panes">
    <div class="options">{@render options()}</div>
    {@render outcome()}
  </div>
  {#snippet footer()}
    <p class="remark muted">{@render remark()}</p>
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" disabled={!ready} onclick={() => onaction()} style="max-width: 50%">
      <span class="truncate">{action}</span>
    </Button>
  {/snippet}
</Sheet>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
  }
  .options {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-4);
    padding: 20px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  .remark {
    display: flex;
    flex: 1;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-sm);
  }
</style>
