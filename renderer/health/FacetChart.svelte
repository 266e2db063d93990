<script lang="ts">
  import { call } from '../api/client.ts';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Spinner from '../ui/Spinner.svelte';
  import RankChart from './RankChart.svelte';
  import YearChart from './YearChart.svelte';

  interface Props {
    facet: 'date' | 'camera' | 'lens';
    title: string;
    onpick: (term: string) => void;
  }

  let { facet, title, onpick }: Props = $props();
  const values = new Remote(() => call('browse.facet', { query: '', facet }), ['items']);
  const Chart = $derived(facet === 'date' ? YearChart : RankChart);
</script>

<section aria-label={title}>
  <h3 class="eyebrow">{title}</h3>
  {#if values.failure}
    <Notice tone="danger">{values.failure.message}</Notice>
  {:else if !values.value}
    <Spinner label="Counting" />
  {:else if values.value.length === 0}
    <p class="muted">No photo names its {facet}.</p>
  {:else}
    <Chart values={values.value} {onpick} />
  {/if}
</section>

<style>
  h3 {
    margin-bottom: var(--space-2);
  }
</style>
