<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Copy from '@lucide/svelte/icons/copy';
  import { onMount } from 'svelte';
  import { healthTasks, likenesses } from '../../shared/api/health.ts';
  import { counted } from '../../shared/wording.ts';
  import { getApp } from '../app/context.ts';
  import TaskProgress from '../health/TaskProgress.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import { likenessText } from './duplicate-text.ts';
  import GroupList from './GroupList.svelte';
  import GroupReview from './GroupReview.svelte';
  import { Review } from './review.svelte.ts';

  const review = new Review(getApp());
  const group = $derived(review.shown.value?.[0]);
  const failure = $derived(review.counts.failure ?? review.shown.failure);
  const tabs = $derived(
    likenesses.map((value) => {
      const [{ tab }, count] = [likenessText[value], review.countOf(value)];
      const isKnown = count > 0 || (!review.searching && review.counts.value?.searched);
      return { value, label: isKnown ? `${tab} ${count.toLocaleString('en')}` : tab };
    }),
  );
  const next = $derived(likenesses.find((kind) => review.countOf(kind) > 0));

  onMount(() => void review.search());
</script>

<Sheet title="Duplicates" flush>
  {#snippet actions()}
    <TaskProgress labels={[healthTasks.search, healthTasks.removal]} />
    <Segmented
      label="Kind of duplicate"
      options={tabs}
      bind:value={() => review.kind, (kind) => review.pick(kind)}
    />
  {/snippet}

  {#if failure}
    <EmptyState icon={Copy} title="The duplicates cannot be shown" text={failure.message}>
      <Button onclick={() => review.search()}>Search again</Button>
    </EmptyState>
  {:else if review.count > 0}
    <div class="panes">
      <div class="groups">
        <GroupList
          kind={review.kind}
          count={review.count}
          current={review.index}
          onpick={(index) => review.pick(review.kind, index)}
        />
        {#if review.kind !== 'look-alike' && review.count > 1}
          <div class="all">
            <Button disabled={review.busy} onclick={() => review.resolveAll()}>
              Clear up all {counted(review.count, 'group')}…
            </Button>
          </div>
        {/if}
      </div>
      {#if group}
        {@const ids = group.items.map(({ id }) => id)}
        {#key `${group.kind} ${ids.join()}`}
          <GroupReview
            {group}
            busy={review.busy}
            onresolve={(keep, trash) => review.resolve(group.kind, keep, trash)}
            onkeepapart={() => review.keepApart(ids)}
          />
        {/key}
      {/if}
    </div>
  {:else if review.searching}
    <EmptyState
      busy
      title="Looking for duplicates"
      text="The first search looks at every photo; later ones only at what is new. It goes on if you close this sheet."
    />
  {:else if !review.counts.value?.searched}
    <EmptyState
      icon={Copy}
      title="The search did not finish"
      text="The next one goes on where it stopped."
    >
      <Button variant="primary" onclick={() => review.search()}>Search again</Button>
    </EmptyState>
  {:else if next}
    <EmptyState
      icon={CircleCheck}
      title={likenessText[review.kind].none}
      text="There are copies of another kind."
    >
      <Button onclick={() => review.pick(next)}>Go to {likenessText[next].tab}</Button>
    </EmptyState>
  {:else}
    <EmptyState
      icon={CircleCheck}
      title="No duplicates"
      text="Each photo is in the library once. Offline folders were not searched."
    />
  {/if}
</Sheet>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 264px minmax(0, 1fr);
  }
  .groups {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    border-right: 1px solid var(--border);
  }
  .all {
    display: grid;
    padding: var(--space-4);
    border-top: 1px solid var(--border);
  }
</style>
