<!-- @component The grid's scroll bar while it is sorted by date, marked with the years. -->
<script lang="ts">
  import { monthText } from '../photo/date-text.ts';
  import type { GridView } from './grid-view.svelte.ts';
  import { yearMarks } from './year-marks.ts';

  let { grid }: { grid: GridView } = $props();
  const { layout, scroll } = $derived(grid);

  const inset = 18;
  const length = $derived(scroll.height - 2 * inset);
  const end = $derived(scroll.map.end);
  const marks = $derived(yearMarks(layout, length));
  const scale = $derived(length / layout.height);
  /** The position in the grid that the pointer stands for. */
  let pointed = $state<number | null>(null);

  function monthAt(position: number): string {
    const key = layout.bandsBetween(position, position)[0]?.headings[0]?.key;
    return key ? monthText(key, 'long') : '';
  }

  function point(event: PointerEvent & { currentTarget: HTMLElement }) {
    const { currentTarget: track, pointerId, clientY } = event;
    if (event.type === 'pointerdown') track.setPointerCapture(pointerId);
    const y = clientY - track.getBoundingClientRect().top - inset;
    pointed = Math.min(Math.max(y / scale, 0), layout.height);
    if (track.hasPointerCapture(pointerId)) scroll.scrollTo(pointed);
  }

  function stepByMonth(event: KeyboardEvent) {
    const { position } = scroll;
    const target = {
      ArrowDown: layout.bands.find(({ top }) => top > position + 1)?.top ?? end,
      ArrowUp: layout.bands.findLast(({ top }) => top < position - 1)?.top ?? 0,
      Home: 0,
      End: end,
    }[event.key];
    if (target !== undefined) scroll.scrollTo(target);
  }
</script>

<div class="rail">
  {#if end > 0}
    <div
      class="track numeric"
      role="slider"
      tabindex="0"
      aria-label="Timeline"
      aria-orientation="vertical"
      aria-valuenow={Math.round((scroll.position / end) * 100)}
      aria-valuetext={monthAt(scroll.position)}
      onpointerdown={point}
      onpointermove={point}
      onpointerleave={() => (pointed = null)}
      onkeydown={stepByMonth}
      onwheel={(event) => scroll.scrollTo(scroll.position + event.deltaY)}
    >
      {#each marks as { year, y } (year)}
        <span class="year" style:top="{inset + y}px">{year}</span>
      {/each}
      <span
        class="thumb"
        style:top="{inset + scroll.position * scale}px"
        style:height="{scroll.height * scale + 20}px"
      ></span>
      {#if pointed !== null}
        <span class="month" style:top="{inset + pointed * scale}px">{monthAt(pointed)}</span>
      {/if}
    </div>
  {/if}
</div>

<style>
  .rail {
    z-index: 2;
    width: 44px;
    margin-left: calc(-1 * var(--space-2));
  }
  .track {
    position: relative;
    height: 100%;
    outline-offset: -2px;
    font-size: var(--text-xs);
    cursor: row-resize;
    touch-action: none;
    user-select: none;
  }
  span {
    position: absolute;
    translate: 0 -50%;
    pointer-events: none;
  }
  .year {
    right: var(--space-3);
    color: var(--text-muted);
  }
  .thumb {
    right: 3px;
    width: 3px;
    translate: 0 -10px;
    border-radius: 2px;
    background: var(--accent);
  }
  .month {
    right: 10px;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius-md);
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: var(--text-sm);
    font-weight: 600;
    white-space: nowrap;
  }
</style>
