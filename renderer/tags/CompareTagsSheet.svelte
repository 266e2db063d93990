<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import type { Selection } from '../../shared/selection.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Sheet from '../ui/Sheet.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { byGroup, matches, pairTags } from './tag-rows.ts';

  let { selection }: { selection: Selection } = $props();

  let search = $state('');
  let onlyDifferences = $state(true);
  const sides = new Remote(() => call('tags.pair', { selection }));
  const pairs = $derived(sides.value ? pairTags(sides.value[0].tags, sides.value[1].tags) : []);
  const differing = $derived(pairs.filter((pair) => pair.left !== pair.right));
  const groups = $derived(
    byGroup(
      (onlyDifferences ? differing : pairs).filter((pair) =>
        matches(search, pair.group, pair.name, pair.left, pair.right),
      ),
    ),
  );
  const subtitle = $derived(
    sides.value && `${counted(differing.length, 'difference')} in ${counted(pairs.length, 'tag')}`,
  );
</script>

<Sheet title="Compare tags" {subtitle} flush>
  {#snippet actions()}
    <Checkbox label="Only differences" bind:checked={onlyDifferences} />
    <div class="search">
      <TextInput
        bind:value={search}
        icon={Search}
        placeholder="Search tags"
        aria-label="Search tags"
        data-autofocus
      />
    </div>
  {/snippet}
  {#if sides.failure}
    <EmptyState title="The tags could not be read" text={sides.failure.message} />
  {:else if !sides.value}
    <EmptyState busy title="Reading the tags…" />
  {:else if groups.length === 0}
    <EmptyState icon={Search} title="No tag matches" text="Try a shorter word, or show all tags." />
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scroller" tabindex="0" role="region" aria-label="Tags">
      <table>
        <thead>
          <tr>
            <th scope="col">Tag</th>
            {#each sides.value as side (side)}<th scope="col" class="truncate">
                {side.name}
              </th>{/each}
          </tr>
        </thead>
        {#each groups as [group, rows] (group)}
          <tbody>
            <tr><th scope="rowgroup" colspan="3" class="group">{group}</th></tr>
            {#each rows as pair (pair.name)}
              <tr class:marked={!onlyDifferences && pair.left !== pair.right}>
                <th scope="row" class="muted">{pair.name}</th>
                <td class:muted={pair.left === undefined}>{pair.left ?? '—'}</td>
                <td class:muted={pair.right === undefined}>{pair.right ?? '—'}</td>
              </tr>
            {/each}
          </tbody>
        {/each}
      </table>
    </div>
  {/if}
</Sheet>

<style>
  .search {
    width: 240px;
    margin-left: var(--space-3);
  }
  .scroller {
    overflow-y: auto;
  }
  table {
    width: 100%;
    table-layout: fixed;
    border-spacing: 0;
  }
  th,
  td {
    padding: var(--space-1) 20px;
    font-weight: 400;
    text-align: left;
    vertical-align: top;
    overflow-wrap: anywhere;
  }
  td {
    white-space: pre-wrap;
    user-select: text;
  }
  thead th {
    position: sticky;
    top: 0;
    padding-block: var(--space-2);
    border-bottom: 1px solid var(--border);
    background: var(--raised);
    font-weight: 600;
  }
  thead th:first-child {
    width: 26%;
  }
  .group {
    padding-top: var(--space-4);
    font-weight: 600;
  }
  .marked {
    background: var(--accent-soft);
  }
</style>
