<!-- @component The folders that a plan fills. -->
<script lang="ts">
  import Folder from '@lucide/svelte/icons/folder';
  import type { PlanSummary } from '../../shared/api/edits.ts';
  import { counted } from '../../shared/wording.ts';
  import { getApp } from '../app/context.ts';
  import { folderLines } from './folder-tree.ts';

  let { plan, root }: { plan: PlanSummary | null; root: string } = $props();

  const mostLines = 600;
  const app = getApp();
  const roots = $derived(root === '' ? app.folders.map(({ path }) => path) : [root]);
  const lines = $derived(folderLines(plan?.destinations ?? [], roots));
</script>

{#if lines.length > 0}
  <!-- It scrolls, so the keyboard must reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section aria-label="Resulting folders" tabindex="0">
    <h3 class="eyebrow">Resulting folders</h3>
    <ul>
      {#each lines.slice(0, mostLines) as { key, name, depth, count } (key)}
        <li style:padding-left="{depth * 18}px" aria-level={depth + 1}>
          <Folder size={14} />
          <span class="truncate">{name}</span>
          <span class="count muted numeric">{counted(count, 'photo')}</span>
        </li>
      {/each}
    </ul>
    {#if lines.length > mostLines}
      <p class="kit-hint">and {counted(lines.length - mostLines, 'more folder')}</p>
    {/if}
  </section>
{/if}

<style>
  section {
    flex: none;
    max-height: 188px;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
    outline-offset: -2px;
  }
  ul {
    margin: var(--space-1) 0 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 22px;
    font-size: var(--text-sm);
  }
  .count {
    flex: none;
    font-size: var(--text-xs);
  }
  li > :global(svg) {
    flex: none;
    color: var(--text-muted);
  }
</style>
