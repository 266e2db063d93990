<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import ImageOff from '@lucide/svelte/icons/image-off';
  import type { Problem } from '../../shared/api/folders.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { fileNameOf } from '../ui/paths.ts';

  interface Props {
    problem: Problem;
    onshow: (itemId: number) => void;
  }

  let { problem, onshow }: Props = $props();

  const app = getApp();
  const stages = {
    read: { icon: FileX, label: 'Not read' },
    draw: { icon: ImageOff, label: 'Not drawn' },
  };
  const stage = $derived(stages[problem.stage]);
  const name = $derived(fileNameOf(problem.path));
  const directory = $derived(problem.path.slice(0, -name.length - 1));
</script>

<div class="problem">
  <span class="stage muted"><stage.icon size={16} aria-hidden="true" />{stage.label}</span>
  <div class="words">
    <p class="file" title={problem.path}>
      <strong class="truncate">{name}</strong>
      <span class="muted truncate">{directory}</span>
    </p>
    <p class="truncate" title={problem.reason}>{problem.reason}</p>
  </div>
  {#if problem.itemId !== null}
    {@const id = problem.itemId}
    {@const desktop = app.host.desktop}
    {#if desktop}
      <IconButton
        icon={FolderOpen}
        size="small"
        label="Show in folder"
        onclick={() => app.attempt(() => desktop.showInFolder(id))}
      />
    {/if}
    <Button size="small" aria-label="Show {name}" onclick={() => onshow(id)}>Show</Button>
  {/if}
</div>

<style>
  .problem {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding: 0 20px;
    border-bottom: 1px solid var(--border);
  }
  .stage {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    width: 92px;
    font-size: var(--text-sm);
  }
  .words {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
  }
  .file {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
  }
  strong {
    flex: none;
    max-width: 70%;
    font-weight: 600;
  }
  .file span {
    font-size: var(--text-sm);
  }
</style>
