<script lang="ts">
  import type { FacetValue } from '../../shared/api/browse.ts';
  import { counted } from '../../shared/wording.ts';
  import { withEmptyYears } from './year-bars.ts';

  let { values, onpick }: { values: FacetValue[]; onpick: (term: string) => void } = $props();
  const years = $derived(withEmptyYears(values));
  const most = $derived(Math.max(...values.map(({ count }) => count)));
  /** There is room for about eight labels. */
  const labelEvery = $derived(Math.ceil(years.length / 8));
</script>

<ul>
  {#each years as year, index (index)}
    {@const label = typeof year === 'number' ? year : year.label}
    <li aria-hidden={typeof year === 'number'}>
      {#if typeof year !== 'number'}
        {@const { count, term } = year}
        {@const words = `${label}: ${counted(count, 'photo')}`}
        <button aria-label={words} title={words} onclick={() => onpick(term)}>
          {#if labelEvery === 1}<span class="numeric">{count.toLocaleString('en')}</span>{/if}
          <span class="bar" style:height="{(count / most) * 84}px"></span>
        </button>
      {/if}
      <span class="year muted numeric" aria-hidden="true">{index % labelEvery ? '' : label}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    gap: 2px;
    font-size: var(--text-xs);
  }
  li {
    display: grid;
    flex: 1;
    grid-template: 104px 20px / minmax(0, 1fr);
    min-width: 0;
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: flex-end;
    gap: 2px;
    width: 100%;
  }
  .bar {
    width: min(100%, 44px);
    min-height: 2px;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
  }
  button:hover .bar {
    background: var(--accent-text);
  }
  .year {
    display: flex;
    grid-row: 2;
    justify-content: center;
    margin-top: var(--space-1);
  }
</style>
