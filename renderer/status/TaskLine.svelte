<script lang="ts">
  import type { TaskState } from '../../shared/api/app.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import ProgressBar from '../ui/ProgressBar.svelte';
  import { progressText } from './task-text.ts';

  let { task }: { task: TaskState } = $props();
  const app = getApp();
</script>

<div class="task" role="group" aria-label={task.label}>
  <span class="truncate">{task.label}</span>
  <span class="bar">
    <ProgressBar label={task.label} value={task.total ? task.done / task.total : null} />
  </span>
  <span class="muted numeric">{progressText(task)}</span>
  <Button
    size="small"
    variant="ghost"
    disabled={task.cancelling}
    onclick={() => app.attempt(() => call('tasks.cancel', { id: task.id }))}
  >
    Cancel
  </Button>
</div>

<style>
  .task {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: var(--space-2);
    min-width: 0;
    font-size: var(--text-sm);
    white-space: nowrap;
    /* A task that is over in a moment, such as one rating, is never seen. */
    animation: appear 0s 400ms backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
  .bar {
    flex: none;
    width: 120px;
  }
</style>
