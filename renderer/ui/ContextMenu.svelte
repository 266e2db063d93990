<!-- @component Gives what is inside it a menu on right-click. It takes no part in the layout. -->
<script lang="ts">
  import { ContextMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { MenuEntry } from './menu-entry.ts';
  import MenuEntries from './MenuEntries.svelte';

  let { entries, children }: { entries: MenuEntry[]; children: Snippet } = $props();
</script>

<ContextMenu.Root>
  <ContextMenu.Trigger style="display: contents" tabindex={null}>
    {@render children()}
  </ContextMenu.Trigger>
  <ContextMenu.Portal>
    <ContextMenu.Content class="kit-popup" collisionPadding={8}>
      <MenuEntries {entries} />
    </ContextMenu.Content>
  </ContextMenu.Portal>
</ContextMenu.Root>
