<script lang="ts">
  import { untrack } from 'svelte';
  import type { TablePreview } from '../../shared/api/exchange.ts';

  let { preview }: { preview: TablePreview } = $props();

  const longestPath = 36;
  const firstHeadings = untrack(() => preview.headings);

  /** A column that the user adds is the last, and would be out of sight. */
  function revealIfAdded(cell: HTMLElement, heading: string) {
    if (!firstHeadings.includes(heading)) cell.scrollIntoView({ block: 'nearest', inline: 'end' });
  }

  /** The end of a path says more than its start. */
  function shown(text: string, heading: string | undefined): string {
    return heading === 'path' && text.length > longestPath ? `…${text.slice(-longestPath)}` : text;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
<div class="scroller" role="group" aria-label="The first rows" tabindex="0">
  <table class="numeric">
    <thead>
      <tr>
        {#each preview.headings as heading (heading)}<th
            scope="col"
            {@attach (cell) => revealIfAdded(cell, heading)}
          >
            {heading}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.rows as row, index (index)}
        <tr>
          {#each row as text, column (column)}
            <td class="truncate" title={text}>{shown(text, preview.headings[column])}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    overflow: auto;
    outline-offset: -2px;
  }
  table {
    min-width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
  }
  th,
  td {
    max-width: 300px;
    height: 30px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    text-align: left;
    white-space: nowrap;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--raised);
    color: var(--text-muted);
    font-weight: 600;
  }
</style>
