<!-- @component Keywords or people of a selection. One that only some have says so; a click gives it to all. -->
<script lang="ts">
  import { keywordLeaf } from '../../shared/keywords.ts';
  import Button from '../ui/Button.svelte';
  import Chip from '../ui/Chip.svelte';
  import { keywordText } from './keyword-text.ts';

  interface Props {
    label: string;
    values: { value: string; count: number }[];
    total: number;
    onadd?: (value: string) => unknown;
    onremove: (value: string) => unknown;
  }

  let { label, values, total, onadd, onremove }: Props = $props();
  let limit = $state(24);
</script>

{#if values.length > 0}
  <div class="chips" role="group" aria-label={label}>
    {#each values.slice(0, limit) as { value, count } (value)}
      {@const partly = count < total}
      <Chip
        label={keywordLeaf(value)}
        title={partly && onadd
          ? `${keywordText(value)}. Click to add it to all.`
          : keywordText(value)}
        detail={partly
          ? `on ${count.toLocaleString('en')} of ${total.toLocaleString('en')}`
          : undefined}
        onclick={partly && onadd ? () => onadd(value) : undefined}
        onremove={() => onremove(value)}
      />
    {/each}
    {#if values.length > limit}
      <Button variant="ghost" size="small" onclick={() => (limit += 200)}>
        {(values.length - limit).toLocaleString('en')} more
      </Button>
    {/if}
  </div>
{/if}

<style>
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
</style>
