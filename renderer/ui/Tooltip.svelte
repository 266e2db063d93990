<script lang="ts">
  import { Tooltip } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    text: string;
    shortcut?: string;
    /** Spread the props onto the element that the tooltip explains. */
    trigger: Snippet<[Record<string, unknown>]>;
  }

  let { text, shortcut, trigger }: Props = $props();
</script>

<Tooltip.Root>
  <Tooltip.Trigger>
    {#snippet child({ props })}{@render trigger(props)}{/snippet}
  </Tooltip.Trigger>
  <Tooltip.Portal>
    <Tooltip.Content class="kit-popup" sideOffset={6} collisionPadding={8} role="tooltip">
      <span class="words">
        {text}
        {#if shortcut}<span class="muted">{shortcut}</span>{/if}
      </span>
    </Tooltip.Content>
  </Tooltip.Portal>
</Tooltip.Root>

<style>
  .words {
    display: flex;
    gap: var(--space-2);
    max-width: 320px;
    padding: 0 var(--space-1);
    font-size: var(--text-sm);
  }
</style>
