<!-- @component The months. Each tile's own name holds its date, so a screen reader skips these. -->
<script lang="ts">
  import { monthText } from '../photo/date-text.ts';
  import { gap, headingHeight } from './grid-layout.ts';
  import type { GridView } from './grid-view.svelte.ts';

  let { grid }: { grid: GridView } = $props();
  const { layout, scroll } = $derived(grid);

  /** A band can be taller than an element may be, so only the part near the view is drawn. */
  const reach = 4000;
</script>

{#each grid.bands as band (band.headings[0]?.key)}
  {@const top = Math.max(band.top, scroll.position - reach)}
  {@const bottom = Math.min(band.top + band.height, scroll.position + reach)}
  <div
    class="band"
    aria-hidden="true"
    style:top="{top - scroll.shift}px"
    style:height="{bottom - top}px"
  >
    <div class="line" style:height="{headingHeight}px">
      {#each band.headings as { key, count, column, columns } (key)}
        {@const width = columns * (layout.tileWidth + gap) - gap}
        <p style:left="{layout.leftOf(column)}px" style:width="{width}px">
          <span class="month">{monthText(key, width < 150 ? 'short' : 'long')}</span>
          <span class="muted numeric">{count.toLocaleString('en')}</span>
        </p>
      {/each}
    </div>
  </div>
{/each}

<style>
  .band {
    position: absolute;
    inset-inline: 0;
    z-index: 1;
    pointer-events: none;
  }
  .line {
    position: sticky;
    top: 0;
    background: var(--canvas);
    pointer-events: auto;
  }
  p {
    position: absolute;
    bottom: var(--space-2);
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    padding-left: 2px;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  .month {
    font-size: var(--text-md);
    font-weight: 600;
  }
</style>
