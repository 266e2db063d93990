<script lang="ts">
  import { Popover } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    open?: boolean;
    label: string;
    align?: 'start' | 'center' | 'end';
    side?: 'top' | 'right' | 'bottom' | 'left';
    /** Spread the props onto a Button or an IconButton. */
    trigger: Snippet<[Record<string, unknown>]>;
    children: Snippet;
  }

  let { open = $bindable(false), label, align, side, trigger, children }: Props = $props();
</script>

<Popover.Root bind:open>
  <Popover.Trigger>
    {#snippet child({ props })}{@render trigger(props)}{/snippet}
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content
      class="kit-popup"
      role="dialog"
      aria-label={label}
      {align}
      {side}
      sideOffset={6}
      collisionPadding={8}
    >
      <div class="content">{@render children()}</div>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .content {
    padding: var(--space-2);
  }
</style>
