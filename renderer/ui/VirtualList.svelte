<!--
  @component
  Any number of rows of one height, loaded a page at a time. It fills its parent. The rows are
  loaded again when `load` becomes another function, or when state that it reads changes.
-->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import type { EventName } from '../../shared/api/events.ts';
  import Notice from './Notice.svelte';
  import { Remote } from './remote.svelte.ts';
  import { VirtualScroll } from './virtual-scroll.svelte.ts';

  interface Props {
    count: number;
    rowHeight: number;
    label: string;
    load: (offset: number, limit: number) => Row[] | Promise<Row[]>;
    /** Events on which the rows are loaded again. */
    reloadOn?: EventName[];
    row: Snippet<[Row, number]>;
  }

  let { count, rowHeight, label, load, reloadOn, row }: Props = $props();

  const pageSize = 50;
  const scroll = new VirtualScroll(() => count * rowHeight);
  const first = $derived(Math.max(0, Math.floor(scroll.position / rowHeight) - 4));
  const end = $derived(Math.min(count, first + Math.ceil(scroll.height / rowHeight) + 9));
  const offset = $derived(Math.max(0, Math.floor(first / pageSize) - 1) * pageSize);
  const limit = $derived(Math.min(count, (Math.ceil(end / pageSize) + 1) * pageSize) - offset);
  const indexes = $derived(Array.from({ length: end - first }, (_, index) => first + index));

  // svelte-ignore state_referenced_locally
  const loaded = new Remote(
    async () => ({ offset, rows: limit > 0 ? await load(offset, limit) : [] }),
    reloadOn,
  );
</script>

{#if loaded.failure}<Notice tone="danger">{loaded.failure.message}</Notice>{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
<div class="scroller" role="group" aria-label={label} tabindex="0" {@attach scroll.attach}>
  <div class="rows" role="list" style:height="{scroll.map.elementHeight}px">
    {#each indexes as index (index)}
      {@const value = loaded.value?.rows[index - loaded.value.offset]}
      {#if value !== undefined}
        <div
          class="row"
          role="listitem"
          aria-posinset={index + 1}
          aria-setsize={count}
          style:top="{index * rowHeight - scroll.shift}px"
          style:height="{rowHeight}px"
        >
          {@render row(value, index)}
        </div>
      {/if}
    {/each}
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    height: 100%;
    min-height: 0;
    overflow: hidden auto;
    outline-offset: -2px;
    overflow-anchor: none;
  }
  .rows {
    position: relative;
    overflow: clip;
  }
  .row {
    position: absolute;
    inset-inline: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
</style>
