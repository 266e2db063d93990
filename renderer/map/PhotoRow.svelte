<!-- @component A scrolling row of a selection's photos, to pick from. It is one tab stop. -->
<script lang="ts">
  import type { Sort } from '../../shared/api/browse.ts';
  import type { ItemId } from '../../shared/item.ts';
  import { mediaUrl } from '../../shared/media-url.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import Thumbnail from '../ui/Thumbnail.svelte';
  import { firstTiles } from './first-tiles.ts';

  interface Props {
    label: string;
    photos: Selection;
    sort?: Sort;
    /** Said when there are none. */
    empty: string;
    isChosen: (id: ItemId) => boolean;
    /** `row` holds the ids on show, in order. */
    onchoose: (id: ItemId, event: MouseEvent, row: ItemId[]) => void;
    ondrag?: (id: ItemId, event: DragEvent) => void;
  }

  let {
    label,
    photos,
    sort = { by: 'date', descending: false },
    empty,
    isChosen,
    onchoose,
    ondrag,
  }: Props = $props();

  const step = 60;
  const most = 1000;
  let limit = $state(step);
  let stop = $state(0);
  const tiles = new Remote(() => firstTiles(photos, sort, limit), ['items']);
  const shown = $derived(tiles.value ?? []);

  function loadMoreNearEnd({ scrollLeft, scrollWidth, clientWidth }: HTMLElement) {
    const isNearEnd = scrollLeft + 2 * clientWidth > scrollWidth;
    if (isNearEnd && shown.length === limit) limit = Math.min(most, limit + step);
  }

  function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const { key, currentTarget: button } = event;
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    event.preventDefault();
    const next = key === 'ArrowLeft' ? button.previousElementSibling : button.nextElementSibling;
    if (next instanceof HTMLButtonElement) next.focus();
  }
</script>

<div
  class="row"
  role="group"
  aria-label={label}
  onscroll={(event) => loadMoreNearEnd(event.currentTarget)}
>
  {#each shown as tile, index (tile.id)}
    <button
      type="button"
      title={tile.name}
      aria-label={tile.name}
      aria-pressed={isChosen(tile.id)}
      tabindex={index === Math.min(stop, shown.length - 1) ? 0 : -1}
      draggable={ondrag !== undefined}
      onfocus={() => (stop = index)}
      onkeydown={moveFocus}
      onclick={(event) =>
        onchoose(
          tile.id,
          event,
          shown.map(({ id }) => id),
        )}
      ondragstart={(event) => ondrag?.(tile.id, event)}
    >
      <Thumbnail src={mediaUrl(tile, 'thumbnail')} name={tile.name} size={56} />
    </button>
  {:else}
    <p class="muted">{tiles.loading ? 'Loading…' : (tiles.failure?.message ?? empty)}</p>
  {/each}
  {#if shown.length === most}<p class="muted more">Search, to reach the rest.</p>{/if}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: 76px;
    padding: 3px;
    overflow-x: auto;
  }
  button {
    flex: none;
    padding: 2px;
    border-radius: var(--radius-md);
  }
  button[aria-pressed='true'] {
    background: var(--accent);
  }
  .more {
    white-space: nowrap;
  }
</style>
