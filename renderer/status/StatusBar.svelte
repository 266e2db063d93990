<script lang="ts">
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Popover from '../ui/Popover.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import TaskLine from './TaskLine.svelte';

  const app = getApp();
  const { commands, results, selection } = app;
  const problems = new Remote(() => call('problems.list', { offset: 0, limit: 0 }), ['problems']);
  /** What was started last is what the user is waiting for. */
  const [latest, ...others] = $derived(app.tasks.toReversed());
  const screens = $derived([
    { id: 'problems.open', label: 'Problems', count: problems.value?.total },
    { id: 'health.open', label: 'Health' },
    { id: 'history.open', label: 'History' },
  ]);
</script>

<footer class:bare={app.folders.length === 0 && !latest}>
  <p class="counts numeric" role="status">
    {#if app.folders.length > 0 && results.listing}
      <span class="muted">{counted(results.total, 'photo')}</span>
      {#if selection.count > 0}<span>{selection.count.toLocaleString('en')} selected</span>{/if}
    {/if}
  </p>
  {#if latest}<TaskLine task={latest} />{/if}
  {#if others.length > 0}
    <Popover label="Running tasks" side="top" align="end">
      {#snippet trigger(props)}
        <Button {...props} size="small">{others.length} more</Button>
      {/snippet}
      {#each others as task (task.id)}<TaskLine {task} />{/each}
    </Popover>
  {/if}
  {#if app.folders.length > 0}
    <div class="screens muted">
      {#each screens as { id, label, count } (id)}
        <Button
          size="small"
          variant="ghost"
          icon={commands.get(id)?.icon}
          disabled={!commands.isEnabled(id)}
          onclick={() => commands.run(id)}
        >
          {label}
          {#if count}<span class="count numeric">{count.toLocaleString('en')}</span>{/if}
        </Button>
      {/each}
    </div>
  {/if}
</footer>

<style>
  footer {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 32px;
    padding: 0 var(--space-2) 0 var(--space-4);
    border-top: 1px solid var(--border);
    background: var(--panel);
    font-size: var(--text-sm);
  }
  .bare {
    border-color: transparent;
    background: none;
  }
  .counts {
    display: flex;
    flex: 1 0 auto;
    gap: var(--space-3);
  }
  .screens {
    display: flex;
    gap: 2px;
  }
  .count {
    padding: 0 6px;
    border-radius: 8px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: var(--text-xs);
    font-weight: 600;
  }
</style>
