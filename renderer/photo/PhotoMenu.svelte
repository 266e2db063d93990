<script lang="ts">
  import type { Snippet } from 'svelte';
  import { getApp } from '../app/context.ts';
  import ContextMenu from '../ui/ContextMenu.svelte';
  import { separated } from '../ui/menu-entry.ts';

  let { children }: { children: Snippet } = $props();
  const { commands } = getApp();

  const entries = $derived(
    separated(
      ...['View', 'Photo', 'Tools', 'Edit', 'File'].map((name) =>
        commands.menu(({ group, contextMenu = false }) => contextMenu && group === name),
      ),
    ),
  );
</script>

<ContextMenu {entries}>{@render children()}</ContextMenu>
