<script lang="ts">
  import { untrack } from 'svelte';
  import { getApp } from '../app/context.ts';
  import { onMac } from '../app/keys.ts';
  import { handleKey } from '../app/shortcuts.ts';
  import { dragPhotos } from '../photo/drag-start.ts';
  import PhotoMenu from '../photo/PhotoMenu.svelte';
  import EmptyGrid from './EmptyGrid.svelte';
  import { gridKeys } from './grid-keys.ts';
  import { GridView } from './grid-view.svelte.ts';
  import GridTile from './GridTile.svelte';
  import Headings from './Headings.svelte';
  import Scrubber from './Scrubber.svelte';

  const app = getApp();
  const { selection, cursor } = app;
  const grid = new GridView(app);
  const { scroll } = grid;
  const layout = $derived(grid.layout);
  const byDate = $derived(app.results.listing?.order.sort.by === 'date');
  const focusIsDrawn = $derived(grid.cells.some(({ key }) => key === selection.focus));
  /** Follows the focus and the order, but not a photo that merely gets another place. */
  const revealed = $derived(
    cursor.index !== null && JSON.stringify([selection.focus, app.results.listing?.order]),
  );

  $effect(() => {
    if (!revealed || app.view !== 'grid') return;
    untrack(() => cursor.index !== null && grid.reveal(cursor.index));
  });

  /** Coming back from the loupe leaves the keyboard nowhere. */
  function claimKeyboard(element: HTMLElement) {
    if (app.view === 'grid' && document.activeElement === document.body) element.focus();
  }

  /** Tabbing into the grid must show where the keyboard is. */
  function showFocus({ key }: KeyboardEvent) {
    if (key === 'Tab' && !focusIsDrawn) cursor.move(() => grid.inView.start, 'focus');
  }

  function cellOf({ target }: Event) {
    const id = target instanceof Element && target.closest('[role=option]')?.id;
    return grid.cells.find(({ key }) => id === `photo-${key}`);
  }

  function click(event: MouseEvent) {
    const cell = cellOf(event);
    const adds = onMac ? event.metaKey : event.ctrlKey;
    if (cell && event.shiftKey) cursor.move(() => cell.index, adds ? 'add-range' : 'range');
    else if (cell) cursor.move(() => cell.index, adds ? 'toggle' : 'only');
    else if (!adds && !event.shiftKey) selection.clear();
  }

  /** A menu or a drag is about the selection only if it starts on a selected photo. */
  function aim(event: Event) {
    const tile = cellOf(event)?.tile;
    if (tile && selection.has(tile.id)) selection.focus = tile.id;
    else if (tile) selection.set([tile.id]);
  }

  function drag(event: DragEvent) {
    aim(event);
    dragPhotos(event, app);
  }
</script>

<svelte:document
  onkeydown={(event) => app.view === 'grid' && handleKey(app, event, gridKeys(app, grid))}
/>

<div class="grid">
  <PhotoMenu>
    <div
      class="scroller"
      class:by-date={byDate}
      role="listbox"
      aria-label="Photos"
      aria-multiselectable="true"
      aria-busy={app.results.loading}
      aria-activedescendant={focusIsDrawn ? `photo-${selection.focus}` : undefined}
      tabindex="0"
      onclick={click}
      onkeyup={showFocus}
      ondblclick={(event) => cellOf(event) && app.commands.run('loupe.open')}
      oncontextmenu={aim}
      ondragstart={drag}
      {@attach scroll.attach}
      {@attach claimKeyboard}
    >
      <div
        class="content"
        style:height="{scroll.map.elementHeight}px"
        style:--tile-width="{layout.tileWidth}px"
        style:--tile-height="{layout.tileHeight}px"
      >
        {#if byDate}<Headings {grid} />{/if}
        <div class="cells" style:top="{grid.origin - scroll.shift}px">
          {#each grid.cells as { key, index, tile } (key)}
            {@const { left, top } = layout.placeOf(index)}
            <div class="cell" style:left="{left}px" style:top="{top - grid.origin}px">
              {#if tile}
                <GridTile
                  {tile}
                  {index}
                  urgent={index >= grid.inView.start && index < grid.inView.end}
                />
              {/if}
            </div>
          {/each}
        </div>
      </div>
    </div>
  </PhotoMenu>
  {#if byDate}<Scrubber {grid} />{/if}
  {#if layout.total === 0}<div class="empty"><EmptyGrid /></div>{/if}
</div>

<style>
  .grid {
    position: relative;
    display: flex;
  }
  .scroller {
    flex: 1;
    overflow: hidden scroll;
    outline: none;
    overflow-anchor: none;
    user-select: none;
  }
  .scroller:focus-visible {
    --focus-ring: 2px solid var(--text);
  }
  .by-date {
    scrollbar-width: none;
  }
  .content {
    position: relative;
    overflow: clip;
  }
  .cells {
    position: relative;
    will-change: transform;
  }
  .cell {
    position: absolute;
    width: var(--tile-width);
    height: var(--tile-height);
    border-radius: var(--radius-md);
    background: var(--panel);
    contain: strict;
  }
  .empty {
    position: absolute;
    inset: 0;
  }
</style>
