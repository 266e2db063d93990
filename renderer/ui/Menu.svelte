<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { MenuEntry } from './menu-entry.ts';
  import MenuEntries from './MenuEntries.svelte';

  interface Props {
    entries: MenuEntry[];
    align?: 'start' | 'end';
    /** Spread the props onto a Button or an IconButton. */
    trigger: Snippet<[Record<string, unknown>]>;
  }

  let { entries, align = 'start', trigger }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger>
    {#snippet child({ props })}{@render trigger(props)}{/snippet}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="kit-popup" {align} sideOffset={4} collisionPadding={8}>
      <MenuEntries {entries} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
