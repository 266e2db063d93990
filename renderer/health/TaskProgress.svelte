<!-- @component A running task with its Cancel, for a sheet that covers the status bar. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { Remote } from '../ui/remote.svelte.ts';

  interface Props {
    labels: string[];
    /** Shown while none of those tasks runs. */
    children?: Snippet;
  }

  let { labels, children }: Props = $props();
  const app = getApp();
  const tasks = new Remote(() => call('tasks.list', {}), ['tasks']);
  const task = $derived(tasks.value?.find(({ label }) => labels.includes(label)));
</script>

{#if task}
  <div class="task">
    <span class="muted">{task.label}</span>
    <span class="bar">
      <ProgressBar label={task.label} value={task.total ? task.done / task.total : null} />
    </span>
    <Button
      size="small"
      busy={task.cancelling}
      onclick={() => app.attempt(() => call('tasks.cancel', { id: task.id }))}
    >
      Cancel
    </Button>
  </div>
{:else}
  {@render children?.()}
{/if}

<style>
  .task {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  .bar {
    width: 96px;
  }
</style>
