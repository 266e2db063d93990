<!-- @component A rating. With `onchange` it can be set; a click on the present rating clears it. -->
<script lang="ts">
  import Star from '@lucide/svelte/icons/star';
  import { counted } from '../../shared/wording.ts';

  interface Props {
    /** Null where a selection is mixed. */
    value: number | null;
    size?: number;
    onchange?: (rating: number) => void;
  }

  let { value, size = 15, onchange }: Props = $props();
  const ratings = [1, 2, 3, 4, 5];
  const words = $derived(value === null ? 'Mixed ratings' : counted(value, 'star'));
</script>

{#snippet star(rating: number)}
  {@const lit = rating <= (value ?? 0)}
  <span class="star" class:lit><Star {size} fill={lit ? 'currentColor' : 'none'} /></span>
{/snippet}

{#if onchange}
  <span class="stars" role="group" aria-label="Rating">
    {#each ratings as rating (rating)}
      <button
        type="button"
        aria-label={counted(rating, 'star')}
        aria-pressed={rating === value}
        onclick={() => onchange(rating === value ? 0 : rating)}
      >
        {@render star(rating)}
      </button>
    {/each}
  </span>
{:else}
  <span class="stars" role="img" aria-label={words}>
    {#each ratings as rating (rating)}{@render star(rating)}{/each}
  </span>
{/if}

<style>
  .stars,
  .star {
    display: inline-flex;
  }
  .star {
    color: var(--text-muted);
    opacity: 0.6;
  }
  .lit,
  button:hover .star {
    color: var(--accent);
    opacity: 1;
  }
  button {
    display: grid;
    place-items: center;
    width: var(--control-height-sm);
    height: var(--control-height-sm);
    border-radius: var(--radius-sm);
  }
</style>
