<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import KeywordEntry from './KeywordEntry.svelte';
  import ValueChips from './ValueChips.svelte';

  const app = getApp();
  const { selection } = untrack(() => app.target);
  const summary = new Remote(() => call('items.summary', { selection }));
  const add = new SvelteSet<string>();
  const remove = new SvelteSet<string>();

  const kept = $derived(
    summary.value?.keywords.filter(({ value }) => !remove.has(value) && !add.has(value)) ?? [],
  );
  const edit = $derived(
    add.size + remove.size > 0
      ? { kind: 'keywords' as const, add: [...add], remove: [...remove] }
      : null,
  );
  const listed = (keywords: Set<string>) => [...keywords].map((value) => ({ value, count: 1 }));

  function wanted(keywords: string[]) {
    for (const keyword of keywords) {
      remove.delete(keyword);
      add.add(keyword);
    }
  }
</script>

<BatchSheet
  title="Keywords"
  {edit}
  waiting="Type a keyword and press Enter, paste a list, or take one off these photos."
>
  <section>
    <h3 class="eyebrow">Add</h3>
    <ValueChips
      label="Keywords to add"
      values={listed(add)}
      total={1}
      onremove={(keyword) => add.delete(keyword)}
    />
    <KeywordEntry {selection} taken={[...add]} onadd={wanted} />
  </section>
  {#if kept.length > 0}
    <section>
      <h3 class="eyebrow">In these photos</h3>
      <ValueChips
        label="Present keywords"
        values={kept}
        total={summary.value?.count ?? 0}
        onadd={(keyword) => wanted([keyword])}
        onremove={(keyword) => remove.add(keyword)}
      />
    </section>
  {/if}
  {#if remove.size > 0}
    <section>
      <h3 class="eyebrow">Remove</h3>
      <ValueChips
        label="Keywords to remove"
        values={listed(remove)}
        total={1}
        onremove={(keyword) => remove.delete(keyword)}
      />
    </section>
  {/if}
</BatchSheet>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
</style>
