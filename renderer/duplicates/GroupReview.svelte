<script lang="ts">
  import type { DuplicateGroup } from '../../shared/api/health.ts';
  import { conflictsOf, fieldNoun, mergeOf } from '../../shared/duplicate-merge.ts';
  import type { Item, ItemId } from '../../shared/item.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import CopyCard from './CopyCard.svelte';
  import { copiesText, gainsOf, likenessText } from './duplicate-text.ts';
  import { decisionOn, type Choice, type Fate } from './fates.ts';

  interface Props {
    group: DuplicateGroup;
    busy: boolean;
    onresolve: (keep: ItemId, trash: ItemId[]) => void;
    onkeepapart: () => void;
  }

  let { group, busy, onresolve, onkeepapart }: Props = $props();
  let choice = $state<Choice>({});
  const { keeper, going } = $derived(decisionOn(group, choice));
  const gains = $derived(keeper && going.length > 0 ? gainsOf(mergeOf(keeper, going)) : []);

  function fateOf(item: Item): Fate {
    return item === keeper ? 'keep' : going.includes(item) ? 'trash' : 'leave';
  }

  function choose(item: Item, fate: Fate) {
    if (fate === 'keep' && keeper) choice[keeper.id] = 'trash';
    choice[item.id] = fate;
  }

  function resolve({ detail: clicks }: MouseEvent) {
    // The second half of a double click would land on the next group, unseen.
    if (keeper && !busy && clicks < 2)
      onresolve(
        keeper.id,
        going.map(({ id }) => id),
      );
  }
</script>

<section aria-label="Copies">
  <div class="copies">
    <Notice tone={group.kind === 'look-alike' ? 'warning' : 'info'}>
      {likenessText[group.kind].meaning}
    </Notice>
    <ul>
      {#each group.items as item (item.id)}
        {@const lost = keeper && going.includes(item) ? conflictsOf(keeper, item) : []}
        <CopyCard
          {item}
          conflicts={lost.map(fieldNoun)}
          fate={fateOf(item)}
          onchange={(fate) => choose(item, fate)}
        />
      {/each}
    </ul>
  </div>
  <div class="decision">
    <div class="outcome">
      <p>
        <strong>{keeper?.name}</strong> stays.
        {#if keeper === group.items[0]}{group.reason}{/if}
      </p>
      <p class="muted">
        {#if gains.length > 0}
          It gains {gains.join(', ')}, and the others’ places in albums.
        {:else}
          It takes the others’ places in albums.
        {/if}
      </p>
    </div>
    {#if group.kind === 'look-alike'}
      <Button disabled={busy} onclick={onkeepapart}>Not duplicates</Button>
    {/if}
    <Button variant="primary" {busy} disabled={going.length === 0} onclick={resolve}>
      Move {copiesText(going.length)} to the trash
    </Button>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    min-height: 0;
  }
  .copies {
    padding: var(--space-4);
    overflow: auto;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    gap: var(--space-3);
    margin-top: var(--space-3);
  }
  .decision {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-top: 1px solid var(--border);
  }
  .outcome {
    flex: 1;
    min-width: 0;
    max-height: 4lh;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
</style>
