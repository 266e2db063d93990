<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Batch } from '../../shared/api/edits.ts';
  import { byteSize, counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import ChangeTable from '../batch/ChangeTable.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { redoLabelOf, rowStatusOf, whenOf } from './batch-text.ts';

  let { batch }: { batch: Batch } = $props();

  const app = getApp();
  const id = $derived(batch.id);
  const redoLabel = $derived(redoLabelOf(batch));
  let running = $state<'undo' | 'redo' | null>(null);

  async function run(action: 'undo' | 'redo'): Promise<void> {
    running = action;
    await app[action](id);
    running = null;
  }
</script>

<section aria-label="Batch {id}">
  <div class="head">
    <div class="about">
      <h3 class="truncate">{batch.title}</h3>
      <p class="muted">
        Batch {id} · {whenOf(batch)} · {byteSize(batch.bytes)} of undo data
      </p>
    </div>
    {#if redoLabel}
      <Button
        icon={Redo}
        busy={running === 'redo'}
        disabled={running !== null}
        onclick={() => run('redo')}
      >
        {redoLabel}
      </Button>
    {/if}
    {#if batch.state !== 'undone'}
      <Button
        icon={Undo}
        busy={running === 'undo'}
        disabled={running !== null}
        onclick={() => run('undo')}
      >
        Undo
      </Button>
    {/if}
  </div>
  {#if batch.state === 'partial' && running === null}
    <div class="notice">
      <Notice tone="warning">
        Only a part of this batch is in effect. Finish it, or undo that part.
        {#if batch.failures > 0}{counted(batch.failures, 'photo')} below could not be changed.{/if}
      </Notice>
    </div>
  {/if}
  <ChangeTable
    count={batch.rows}
    load={(offset, limit) => call('history.rows', { id, offset, limit })}
    reloadOn={['history']}
    statusOf={(row) => rowStatusOf(row, batch)}
  />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .head {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
  }
  .about {
    flex: 1;
    min-width: 0;
  }
  h3 {
    font-size: var(--text-md);
  }
  p {
    margin: 2px 0 0;
    font-size: var(--text-sm);
  }
  .notice {
    padding: 0 var(--space-4) var(--space-2);
  }
</style>
