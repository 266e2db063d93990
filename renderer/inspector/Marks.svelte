<!-- @component Rating, colour label and flag. A click on the present one clears it. -->
<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Flag from '@lucide/svelte/icons/flag';
  import type { SelectionSummary, Shared } from '../../shared/api/browse.ts';
  import type { SetValues } from '../../shared/edits/describing.ts';
  import { colourLabels } from '../../shared/item.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Stars from '../ui/Stars.svelte';

  let {
    values,
    onset,
  }: { values: SelectionSummary['values']; onset: (values: SetValues) => unknown } = $props();

  const common = <Value,>(shared: Shared<Value>) => (shared.mixed ? null : shared.value);
  const [label, flag] = $derived([common(values.label), common(values.flag)]);
  const mixed = $derived(
    (['rating', 'label', 'flag'] as const).filter((name) => values[name].mixed),
  );
</script>

<div>
  <div class="marks">
    <Stars value={common(values.rating)} onchange={(rating) => onset({ rating })} />
    <span class="labels" role="group" aria-label="Colour label">
      {#each colourLabels as colour (colour)}
        <button
          type="button"
          style:--colour="var(--label-{colour})"
          aria-label="Label {colour}"
          title="Label {colour}"
          aria-pressed={label === colour}
          onclick={() => onset({ label: label === colour ? null : colour })}
        ></button>
      {/each}
    </span>
    <span class="flags">
      <IconButton
        icon={Flag}
        size="small"
        label="Pick"
        shortcut="P"
        pressed={flag === 'pick'}
        onclick={() => onset({ flag: flag === 'pick' ? null : 'pick' })}
      />
      <IconButton
        icon={CircleX}
        size="small"
        label="Reject"
        shortcut="X"
        pressed={flag === 'reject'}
        onclick={() => onset({ flag: flag === 'reject' ? null : 'reject' })}
      />
    </span>
  </div>
  {#if mixed.length > 0}<p class="kit-hint">Mixed: {mixed.join(', ')}</p>{/if}
</div>

<style>
  .marks {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
  }
  .labels,
  .flags {
    display: flex;
  }
  button {
    display: grid;
    place-items: center;
    width: 18px;
    height: var(--control-height-sm);
    border-radius: var(--radius-sm);
  }
  button::before {
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--colour);
    opacity: 0.4;
    content: '';
  }
  button:is(:hover, [aria-pressed='true'])::before {
    opacity: 1;
  }
  [aria-pressed='true']::before {
    outline: 1.5px solid var(--colour);
    outline-offset: 1.5px;
  }
</style>
