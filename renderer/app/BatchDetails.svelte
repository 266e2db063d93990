<script lang="ts">
  import type { BatchResult } from '../../shared/api/edits.ts';
  import Sheet from '../ui/Sheet.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  let { result }: { result: BatchResult } = $props();
  const reports = $derived([...result.failures, ...result.notes]);
</script>

<Sheet title={result.title} subtitle="Files that need a look" size="medium" flush>
  <VirtualList
    label="Files"
    count={reports.length}
    rowHeight={72}
    load={(offset, limit) => reports.slice(offset, offset + limit)}
  >
    {#snippet row({ path, message }, index)}
      <div class="report">
        <p class="truncate" title={path}>{path}</p>
        <p class="message" class:failed={index < result.failures.length} title={message}>
          {message}
        </p>
      </div>
    {/snippet}
  </VirtualList>
</Sheet>

<style>
  .report {
    align-content: center;
    padding: 0 20px;
    border-bottom: 1px solid var(--border);
  }
  .message {
    max-height: 2lh;
    overflow: hidden;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .failed {
    color: var(--danger);
  }
</style>
