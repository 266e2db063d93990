<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { termFor } from '../../shared/query/terms.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import Sheet from '../ui/Sheet.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import MissingNotice from './MissingNotice.svelte';
  import ProblemRow from './ProblemRow.svelte';

  const app = getApp();
  const close = getCloser();
  const listing = new Remote(() => call('problems.list', { offset: 0, limit: 0 }), ['problems']);
  const total = $derived(listing.value?.total ?? 0);
  let retrying = $state(false);

  async function load(offset: number, limit: number) {
    return (await call('problems.list', { offset, limit })).problems;
  }

  function show(query: string) {
    app.query = query;
    app.view = 'grid';
    close();
  }

  async function showItem(id: number) {
    const { name, path } = await call('items.get', { id });
    const folder = termFor('folder', path.slice(0, -name.length - 1), { exact: true });
    show(`${folder} ${termFor('name', name, { exact: true })}`);
  }

  async function retry() {
    retrying = true;
    await app.attempt(() => call('problems.retry', {}));
    retrying = false;
    listing.reload();
  }
</script>

<Sheet
  title="Problems"
  subtitle={total > 0 ? `${counted(total, 'file')} could not be read or drawn` : undefined}
  size="medium"
  flush
>
  <div class="problems">
    <MissingNotice onshow={show} />
    {#if listing.failure}
      <EmptyState icon={TriangleAlert} title="The list did not load" text={listing.failure.message}>
        <Button onclick={() => listing.reload()}>Try again</Button>
      </EmptyState>
    {:else if total > 0}
      <VirtualList count={total} rowHeight={58} label="Problems" {load} reloadOn={['problems']}>
        {#snippet row(problem)}
          <ProblemRow {problem} onshow={(id) => app.attempt(() => showItem(id))} />
        {/snippet}
      </VirtualList>
    {:else if listing.loading}
      <EmptyState busy title="Looking for problems…" />
    {:else}
      <EmptyState
        icon={CircleCheck}
        title="Every file could be read"
        text="A file that cannot be read or drawn is listed here, with the reason."
      />
    {/if}
  </div>
  {#snippet footer()}
    {#if total > 0}
      <p class="advice muted">These files are untouched. One that you repair is read again.</p>
      <Button icon={RefreshCw} busy={retrying} onclick={retry}>Read again</Button>
    {/if}
    <Button variant="primary" data-autofocus onclick={() => close()}>Done</Button>
  {/snippet}
</Sheet>

<style>
  .problems {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .advice {
    flex: 1;
    font-size: var(--text-sm);
  }
</style>
