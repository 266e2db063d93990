<script lang="ts">
  import History from '@lucide/svelte/icons/rotate-ccw-clock';
  import type { Batch } from '../../shared/api/edits.ts';
  import { byteSize, counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Sheet from '../ui/Sheet.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import BatchButton from './BatchButton.svelte';
  import BatchDetail from './BatchDetail.svelte';
  import TrimMenu from './TrimMenu.svelte';

  /** The chosen batch's place in the list, newest first. */
  let place = $state(0);
  const chosen = new Remote(() => call('history.list', { offset: place, limit: 1 }), ['history']);
  const total = $derived(chosen.value?.total ?? 0);
  const batch = $derived(chosen.value?.batches[0]);
  const subtitle = $derived(
    chosen.value && total > 0
      ? `${counted(total, 'batch', 'batches')} · ${byteSize(chosen.value.bytes)} on disk`
      : undefined,
  );

  $effect(() => {
    if (place >= total) place = 0;
  });

  async function load(offset: number, limit: number): Promise<Batch[]> {
    return (await call('history.list', { offset, limit })).batches;
  }
</script>

<Sheet title="History" {subtitle} flush>
  {#snippet actions()}{#if total > 0}<TrimMenu />{/if}{/snippet}
  {#if chosen.failure}
    <EmptyState icon={History} title="The history could not be read" text={chosen.failure.message}>
      <Button onclick={() => chosen.reload()}>Try again</Button>
    </EmptyState>
  {:else if !chosen.value}
    <EmptyState busy title="Reading the history…" />
  {:else if total === 0}
    <EmptyState
      icon={History}
      title="Nothing to undo"
      text="Every change to your photos is listed here, and can be undone byte for byte, even weeks later."
    />
  {:else}
    <div class="panes">
      <div class="batches">
        <VirtualList count={total} rowHeight={54} label="Batches" {load} reloadOn={['history']}>
          {#snippet row(listed, index)}
            <BatchButton batch={listed} current={index === place} onclick={() => (place = index)} />
          {/snippet}
        </VirtualList>
      </div>
      {#if batch}{#key batch.id}<BatchDetail {batch} />{/key}{/if}
    </div>
  {/if}
</Sheet>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 320px minmax(0, 1fr);
  }
  .batches {
    display: flex;
    flex-direction: column;
    padding-top: var(--space-2);
    border-right: 1px solid var(--border);
  }
</style>
