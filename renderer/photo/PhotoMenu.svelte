<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Command } from '../app/command.ts';
  import { getApp } from '../app/context.ts';
  import ContextMenu from '../ui/ContextMenu.svelte';
  import { separated } from '../ui/menu-entry.ts';

  let { children }: { children: Snippet } = $props();
  const { commands } = getApp();

  /** A view that cannot be opened now is left out; anything else is greyed. */
  const isListed = ({ id, group, contextMenu = false }: Command) =>
    contextMenu && (group !== 'View' || commands.isEnabled(id));

  const entries = $derived(
    separated(
      ...['View', 'Photo', 'Tools', 'Edit', 'File'].map((name) =>
        commands.menu((command) => command.group === name && isListed(command)),
      ),
    ),
  );
</script>

<ContextMenu {entries}>{@render children()}</ContextMenu>
