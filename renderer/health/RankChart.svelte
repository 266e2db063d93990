<script lang="ts">
  import type { FacetValue } from '../../shared/api/browse.ts';

  let { values, onpick }: { values: FacetValue[]; onpick: (term: string) => void } = $props();
  const mostShown = 6;
  const ranked = $derived(values.toSorted((a, b) => b.count - a.count).slice(0, mostShown));
  const most = $derived(ranked[0]?.count ?? 1);
</script>

<ul>
  {#each ranked as { label, count, term } (term)}
    <li>
      <button title={label} onclick={() => onpick(term)}>
        <span class="truncate">{label}</span>
        <span><span class="bar" style:width="{(count / most) * 100}%"></span></span>
        <span class="muted numeric">{count.toLocaleString('en')}</span>
      </button>
    </li>
  {/each}
</ul>
{#if values.length > mostShown}<p class="muted">And {values.length - mostShown} more.</p>{/if}

<style>
  ul,
  p {
    font-size: var(--text-sm);
  }
  button {
    display: grid;
    grid-template-columns: 3fr 2fr 52px;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height-sm);
    border-radius: var(--radius-sm);
  }
  button:hover {
    background: var(--hover);
  }
  .bar {
    display: block;
    min-width: 2px;
    height: 8px;
    border-radius: 2px;
    background: var(--accent);
  }
  .numeric {
    text-align: right;
  }
</style>
