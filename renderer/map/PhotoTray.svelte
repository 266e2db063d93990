<!-- @component Under the map: the photos that can be dragged onto it. -->
<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import type { ItemId } from '../../shared/item.ts';
  import { addTerm } from '../../shared/query/terms.ts';
  import { getApp } from '../app/context.ts';
  import { startPhotoDrag } from '../app/photo-drag.ts';
  import Button from '../ui/Button.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import PhotoRow from './PhotoRow.svelte';

  interface Props {
    unpositioned: number;
    /** Whether the button that places photos on the map's centre is about to be used. */
    aiming: boolean;
    onplace: () => void;
  }

  let { unpositioned, aiming = $bindable(), onplace }: Props = $props();

  const app = getApp();
  const { selection } = app;
  let tab = $state<'unpositioned' | 'selected'>(selection.count > 0 ? 'selected' : 'unpositioned');
  const options = $derived([
    { value: 'unpositioned' as const, label: `No position ${unpositioned.toLocaleString('en')}` },
    { value: 'selected' as const, label: `Selected ${selection.count.toLocaleString('en')}` },
  ]);
  const photos = $derived(
    tab === 'selected' ? selection.value : { query: addTerm(app.results.query, 'no:gps') },
  );

  function choose(id: ItemId, event: MouseEvent, row: ItemId[]) {
    const [from, to] = [row.indexOf(selection.focus ?? id), row.indexOf(id)];
    if (event.shiftKey && from >= 0)
      selection.add(row.slice(Math.min(from, to), Math.max(from, to) + 1));
    else if (event.ctrlKey || event.metaKey) selection.toggle(id);
    else selection.set([id]);
  }

  function drag(id: ItemId, event: DragEvent) {
    startPhotoDrag(event, selection.has(id) ? selection.value : { ids: [id] });
  }
</script>

<section aria-label="Photos to place">
  <header>
    <Segmented label="Photos to show" {options} bind:value={tab} />
    <p class="muted truncate">Drag photos onto the map.</p>
    <Button
      size="small"
      icon={Crosshair}
      disabled={selection.count === 0}
      onclick={onplace}
      onpointerenter={() => (aiming = true)}
      onpointerleave={() => (aiming = false)}
      onfocus={() => (aiming = true)}
      onblur={() => (aiming = false)}
    >
      Place at centre
    </Button>
  </header>
  <PhotoRow
    label={tab === 'selected' ? 'Selected photos' : 'Photos without a position'}
    {photos}
    sort={app.sort}
    empty={tab === 'selected'
      ? 'Nothing is selected. Click a photo on the map, or select some in the grid.'
      : 'Every photo in view has a position.'}
    isChosen={(id) => selection.has(id)}
    onchoose={choose}
    ondrag={drag}
  />
</section>

<style>
  section {
    padding: var(--space-2) var(--space-3) 0;
    border-top: 1px solid var(--border);
    background: var(--panel);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
  p {
    flex: 1;
    font-size: var(--text-sm);
  }
</style>
