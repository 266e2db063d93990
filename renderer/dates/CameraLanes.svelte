<!-- @component Each camera's photos along one time axis: where they are, and where they will be. -->
<script lang="ts">
  import type { CameraLane, CameraLanes } from '../../shared/api/dates.ts';
  import { counted } from '../../shared/wording.ts';
  import { cameraName, timeAxis } from './time-axis.ts';

  let { lanes, omitted }: CameraLanes = $props();

  const mostLanes = 5;
  const movedIn = ({ photos }: CameraLane) => photos.some(({ before, after }) => before !== after);
  const shown = $derived(
    lanes.length > mostLanes
      ? lanes.toSorted((a, b) => Number(movedIn(b)) - Number(movedIn(a))).slice(0, mostLanes)
      : lanes,
  );
  const axis = $derived(timeAxis(shown));
  const more = $derived(
    [
      lanes.length > shown.length && counted(lanes.length - shown.length, 'more camera'),
      omitted > 0 && counted(omitted, 'later photo'),
    ].filter((part) => part !== false),
  );

  /** One path for a whole row, since a lane has hundreds of marks. */
  function marks({ photos }: CameraLane, when: 'before' | 'after'): string {
    const top = when === 'before' ? 3 : 15;
    return photos.map((photo) => `M${axis.percentOf(photo[when]).toFixed(2)} ${top}v9`).join('');
  }

  function described(lane: CameraLane): string {
    const [first] = lane.photos;
    const [before, after] = [first?.before, first?.after].map((time) => time?.replace('T', ' '));
    return `${cameraName(lane)} starts at ${before}${before === after ? '' : `, then at ${after}`}`;
  }
</script>

{#if shown.length > 0}
  <section aria-label="Cameras on a time axis">
    <h3 class="eyebrow">Cameras</h3>
    <p class="legend muted">
      {#if more.length > 0}<span class="more">Not shown: {more.join(', ')}</span>{/if}
      <span class="key before">Before</span>
      <span class="key after">After</span>
    </p>
    {#each shown as lane (lane.camera)}
      <span class="camera" title={cameraName(lane)}>
        <span class="truncate">{cameraName(lane)}</span>
        <span class="muted numeric">{lane.count.toLocaleString('en')}</span>
      </span>
      <svg viewBox="0 0 100 27" preserveAspectRatio="none" role="img" aria-label={described(lane)}>
        <path class="grid" d={axis.ticks.map(({ percent }) => `M${percent} 0v27`).join('')} />
        <path class="before" d={marks(lane, 'before')} />
        <path class="after" d={marks(lane, 'after')} />
      </svg>
    {/each}
    <div class="ticks muted numeric" aria-hidden="true">
      {#each axis.ticks as { percent, label } (percent)}
        <span style:left="clamp({label.length / 2}ch, {percent}%, 100% - {label.length / 2}ch)">
          {label}
        </span>
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: 160px minmax(0, 1fr);
    align-items: center;
    gap: var(--space-1) var(--space-3);
    padding: var(--space-3) var(--space-4) var(--space-2);
    border-bottom: 1px solid var(--border);
    font-size: var(--text-sm);
  }
  .legend {
    display: flex;
    justify-content: end;
    gap: var(--space-3);
    font-size: var(--text-xs);
  }
  .more {
    margin-right: auto;
  }
  .before {
    --mark: var(--text-muted);
  }
  .after {
    --mark: var(--accent);
  }
  .key::before {
    content: '';
    margin-right: var(--space-1);
    border-left: 2px solid var(--mark);
  }
  .camera {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
  }
  svg {
    width: 100%;
    height: 27px;
    border-radius: var(--radius-sm);
    background: var(--hover);
  }
  path {
    stroke: var(--mark);
    stroke-width: 2;
    vector-effect: non-scaling-stroke;
  }
  .grid {
    stroke: var(--border);
    stroke-width: 1;
  }
  .ticks {
    position: relative;
    grid-column: 2;
    height: 16px;
    font-size: var(--text-xs);
  }
  .ticks span {
    position: absolute;
    translate: -50%;
    white-space: nowrap;
  }
</style>
