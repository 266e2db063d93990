<!-- @component The query's terms in plain words. A click turns one round; its cross removes it. -->
<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import { invertTerm, removeTerm, termsOf } from '../../shared/query/terms.ts';
  import { getApp } from '../app/context.ts';
  import Chip from '../ui/Chip.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { iconOf } from './field-icons.ts';
  import { termLabel } from './term-labels.ts';

  const app = getApp();
  const terms = $derived(termsOf(app.query));
</script>

{#if terms.length > 0}
  <div class="filters" role="group" aria-label="Filters">
    <div class="chips">
      {#each terms as term, index (index)}
        <Chip
          label={termLabel(term)}
          icon={iconOf(term.condition?.field)}
          tone={term.negated ? 'outline' : 'accent'}
          title="{term.text}&#10;Click to {term.negated ? 'show only these' : 'leave these out'}"
          onclick={() => (app.query = invertTerm(app.query, term.text))}
          onremove={() => (app.query = removeTerm(app.query, term.text))}
        />
      {/each}
    </div>
    <IconButton
      icon={BookmarkPlus}
      label="Save this search"
      size="small"
      onclick={() => app.commands.run('search.save')}
    />
  </div>
{/if}

<style>
  .filters {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    min-width: 0;
    max-height: 80px;
    overflow-y: auto;
  }
  .chips > :global(*) {
    max-width: min(100%, 320px);
  }
  .chips :global(button) {
    outline-offset: -2px;
  }
</style>
