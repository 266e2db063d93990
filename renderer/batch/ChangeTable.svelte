<!-- @component The before → after table of a plan or of a batch in the history. It fills its parent. -->
<script lang="ts" generics="Row extends PlanRow">
  import type { PlanRow } from '../../shared/api/edits.ts';
  import type { EventName } from '../../shared/api/events.ts';
  import VirtualList from '../ui/VirtualList.svelte';
  import ChangeRow from './ChangeRow.svelte';

  interface Props {
    count: number;
    load: (offset: number, limit: number) => Promise<Row[]>;
    reloadOn?: EventName[];
    /** A few words under a row's name. */
    statusOf?: (row: Row) => string | undefined;
  }

  let { count, load, reloadOn, statusOf }: Props = $props();
</script>

<div class="table">
  <div class="head eyebrow" aria-hidden="true">
    <span>Photo</span>
    <span class="sides"><span>Before</span><span></span><span>After</span></span>
  </div>
  <VirtualList {count} {load} {reloadOn} rowHeight={64} label="Changes">
    {#snippet row(value)}<ChangeRow row={value} status={statusOf?.(value)} />{/snippet}
  </VirtualList>
</div>

<style>
  .table {
    --table-columns: minmax(140px, 28%) minmax(0, 1fr);
    --line-columns: minmax(0, 1fr) 13px minmax(0, 1.15fr);
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .head {
    display: grid;
    grid-template-columns: var(--table-columns);
    gap: var(--space-3);
    padding: var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .sides {
    display: grid;
    grid-template-columns: var(--line-columns);
    gap: var(--space-2);
  }
</style>
