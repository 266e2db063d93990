<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Chip from '../ui/Chip.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { folderEntries } from './folder-actions.ts';

  const app = getApp();
</script>

{#if app.folders.length > 0}
  <ul aria-label="Library folders">
    {#each app.folders as folder (folder.id)}
      <li>
        <Folder size={15} />
        <span class="path">{folder.path}</span>
        {#if !folder.online}<Chip label="Offline" />{/if}
        <span class="buttons">
          {#each folderEntries(app, folder) as { label, icon, run } (label)}
            <IconButton {icon} {label} onclick={run} />
          {/each}
        </span>
      </li>
    {/each}
  </ul>
{/if}
<div>
  <Button icon={FolderPlus} onclick={() => app.commands.run('folders.add')}>Add a folder…</Button>
</div>

<style>
  ul {
    border: 1px solid var(--border);
    border-radius: var(--radius-md);
    background: var(--field);
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  .path {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .buttons {
    display: flex;
  }
</style>
