<!-- @component Takes keywords: typed, picked from the tree or the suggestions, or pasted as a list. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { keywordLeaf, normaliseKeyword, splitKeywordList } from '../../shared/keywords.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { call } from '../api/client.ts';
  import Chip from '../ui/Chip.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import SuggestInput from '../ui/SuggestInput.svelte';
  import { keywordText } from './keyword-text.ts';

  interface Props {
    /** The photos that the suggestions are for. */
    selection: Selection;
    /** Keywords not to suggest. */
    taken?: string[];
    id?: string;
    onadd: (keywords: string[]) => unknown;
  }

  let { selection, taken = [], id, onadd }: Props = $props();

  const mostSuggested = 6;
  let text = $state('');
  const suggested = new Remote(() => call('keywords.suggest', { text, selection }), ['items']);
  const matches = $derived(
    (text.trim() === '' ? [] : (suggested.value?.matches ?? [])).map(({ keyword, count }) => ({
      keyword,
      label: keywordText(keyword),
      detail: count.toLocaleString('en'),
    })),
  );
  const likely = $derived.by(() => {
    const { recent = [], paired = [] } = suggested.value ?? {};
    const both = [...recent.slice(0, mostSuggested / 2), ...paired, ...recent];
    return both
      .filter((keyword, at) => both.indexOf(keyword) === at && !taken.includes(keyword))
      .slice(0, mostSuggested);
  });

  function add(keywords: string[]) {
    text = '';
    if (keywords.length > 0) onadd(keywords);
  }

  /** A typed comma belongs to the keyword, as in "Rivera, Sam"; a semicolon starts the next. */
  function addTyped(typed: string) {
    add(
      typed
        .split(';')
        .map(normaliseKeyword)
        .filter((keyword) => keyword !== ''),
    );
  }

  function paste(event: ClipboardEvent) {
    const keywords = splitKeywordList(event.clipboardData?.getData('text') ?? '');
    if (keywords.length < 2 || text !== '') return;
    event.preventDefault();
    add(keywords);
  }
</script>

<SuggestInput
  {id}
  aria-label="Add keywords"
  placeholder="Add keywords: Places|Rome; dusk"
  bind:value={text}
  suggestions={matches}
  onpick={({ keyword }) => add([keyword])}
  onenter={addTyped}
  onpaste={paste}
/>
{#if likely.length > 0}
  <div class="likely" role="group" aria-label="Suggested keywords">
    {#each likely as keyword (keyword)}
      <Chip
        tone="outline"
        icon={Plus}
        label={keywordLeaf(keyword)}
        title={keywordText(keyword)}
        onclick={() => add([keyword])}
      />
    {/each}
  </div>
{/if}

<style>
  .likely {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    color: var(--text-muted);
  }
</style>
