<!-- @component The selected photos side by side. Keys and tools act on the one that is outlined. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { ItemId } from '../../shared/item.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import { handleKey } from '../app/shortcuts.ts';
  import CloseUpBar from '../loupe/CloseUpBar.svelte';
  import Pane from '../loupe/Pane.svelte';
  import { Viewer } from '../loupe/viewer.svelte.ts';
  import Marks from '../photo/Marks.svelte';
  import PhotoMenu from '../photo/PhotoMenu.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';

  const app = getApp();
  const { selection, results, foresight, query } = app;
  const viewer = new Viewer();
  const chosen = selection.value;
  let chosenIds: ItemId[] | undefined = 'ids' in chosen ? chosen.ids : undefined;
  let dropped = $state<ItemId[]>([]);

  /** Read from each new listing, so that they change in step with the grid. */
  const loaded = new Remote(async () => {
    const { listing, total } = results;
    if (!listing) return [];
    chosenIds ??= (await call('browse.range', { ...listing.order, from: 0, to: total })).filter(
      (id) => !('except' in chosen && chosen.except?.includes(id)),
    );
    const places = await Promise.all(chosenIds.map((id) => listing.locate(id)));
    const found = places.filter((place) => place !== null).sort((a, b) => a - b);
    await Promise.all(found.map((start) => listing.load({ start, end: start + 1 })));
    return found.flatMap((place) => listing.tileAt(place) ?? []).map((tile) => ({ tile, listing }));
  });
  const tiles = $derived(
    (loaded.value ?? [])
      .filter(({ tile }) => !dropped.includes(tile.id))
      .map(({ tile, listing }) => foresight.shown(tile, listing)),
  );
  const ids = $derived(tiles.map(({ id }) => id));

  $effect(() => {
    const { focus, count } = selection;
    const active = focus !== null && ids.includes(focus) ? focus : ids[0];
    if (!loaded.value) return;
    if (active === undefined) app.view = 'grid';
    else if (count !== 1 || !selection.has(active)) untrack(() => selection.set([active]));
    if (ids.length === 1) app.view = 'loupe';
  });

  // Back in the grid, the same photos are selected as before.
  $effect(() => () => {
    const kept = ids;
    queueMicrotask(() => {
      if (app.view === 'grid' && app.query === query) selection.set(kept, selection.focus);
    });
  });

  function step(by: number) {
    const next = ids.at((ids.indexOf(selection.focus ?? 0) + by) % ids.length);
    if (next !== undefined) selection.set([next]);
  }

  const keys = {
    ...viewer.keys,
    Space: viewer.toggle,
    ArrowLeft: () => step(-1),
    ArrowRight: () => step(1),
  };
</script>

<svelte:document onkeydown={(event) => handleKey(app, event, keys)} />

<section aria-label="Compare" tabindex="-1" {@attach (section) => section.focus()}>
  <CloseUpBar {viewer}>
    <h2>Compare</h2>
    <p class="hint muted truncate">Zoom is linked. Rate or flag the outlined photo.</p>
  </CloseUpBar>
  {#if loaded.failure}<Notice tone="danger">{loaded.failure.message}</Notice>{/if}
  <PhotoMenu>
    <div class="panes" class:two-rows={tiles.length > 2}>
      {#each tiles as tile (tile.id)}
        {@const active = tile.id === selection.focus}
        <figure aria-current={active} onpointerdown={() => selection.set([tile.id])}>
          <Pane {tile} {viewer} {active} />
          <figcaption>
            <span class="hint truncate">{tile.name}</span>
            <Marks {tile} />
            <IconButton
              icon={X}
              label="Stop comparing {tile.name}"
              size="small"
              onclick={() => dropped.push(tile.id)}
            />
          </figcaption>
        </figure>
      {/each}
    </div>
  </PhotoMenu>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    outline: none;
  }
  .hint {
    flex: 1;
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
    min-height: 0;
    padding: 0 var(--space-3) var(--space-3);
  }
  .two-rows {
    grid-template-rows: repeat(2, minmax(0, 1fr));
  }
  figure {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    padding: 6px 6px 0;
    border-radius: var(--radius-md);
    background: var(--panel);
  }
  figure[aria-current='true'] {
    box-shadow: inset 0 0 0 2px var(--accent);
  }
  figcaption {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) 0 var(--space-1) var(--space-1);
    font-size: var(--text-sm);
  }
</style>
