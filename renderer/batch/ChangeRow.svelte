<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { PlanRow } from '../../shared/api/edits.ts';
  import { differences } from '../../shared/effect-text.ts';
  import { fileNameOf } from '../ui/paths.ts';
  import Thumbnail from '../ui/Thumbnail.svelte';
  import { restText, rowLines } from './row-lines.ts';

  let { row, status }: { row: PlanRow; status?: string } = $props();

  const lines = $derived(rowLines(row.effect));
  const room = $derived(row.note ? 2 : 3);
  const shown = $derived(lines.length > room ? lines.slice(0, room - 1) : lines);
  const inFull = $derived(
    differences(row.effect)
      .map(({ label, before, after }) => `${label}: ${before || '(none)'} → ${after || '(none)'}`)
      .join('\n'),
  );
</script>

<div class="row">
  <div class="photo" title={row.path}>
    <Thumbnail src={row.thumbnail} name={row.path} size={48} />
    <span class="truncate">
      <span class="name truncate">{fileNameOf(row.path)}</span>
      {#if status}<span class="kit-hint">{status}</span>{/if}
    </span>
  </div>
  <div class="lines numeric" title={inFull}>
    {#each shown as { label, before, after }, index (index)}
      <span class="muted truncate">
        {#if label}<span class="label">{label}</span>{/if}
        {before || '—'}
      </span>
      <ArrowRight size={13} aria-label="becomes" />
      <span class="truncate">{after || '—'}</span>
    {/each}
    {#if shown.length < lines.length}
      <span class="whole muted truncate">{restText(lines.slice(shown.length))}</span>
    {/if}
    {#if row.effect.kind === 'skip'}
      <span class="whole reason muted" title={row.effect.reason}>Skipped: {row.effect.reason}</span>
    {/if}
    {#if row.note}
      <span class="whole note" title={row.note}>
        <TriangleAlert size={12} /><span class="truncate">{row.note}</span>
      </span>
    {/if}
  </div>
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: var(--table-columns);
    align-items: center;
    gap: var(--space-3);
    padding: 0 var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .photo {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
  }
  .name {
    display: block;
  }
  .lines {
    display: grid;
    grid-template-columns: var(--line-columns);
    align-items: center;
    column-gap: var(--space-2);
    font-size: var(--text-sm);
    line-height: 16px;
  }
  .lines > :global(svg) {
    color: var(--text-muted);
  }
  .label {
    margin-right: var(--space-1);
    font-weight: 600;
  }
  .whole {
    grid-column: 1 / -1;
  }
  .reason {
    max-height: 3lh;
    overflow: hidden;
  }
  .note {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--warning);
  }
</style>
