<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import { queryFields } from '../../shared/query/query-fields.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Popover from '../ui/Popover.svelte';

  let { onpick }: { onpick: (beginning: string) => void } = $props();
  let open = $state(false);

  const grammar = [
    ['beach sunset', 'Both words, or their beginnings'],
    ['"golden gate"', 'These words in this order'],
    ['cat OR (dog park)', 'Either side'],
    ['-keyword:private', 'Everything else'],
  ];

  function pick(field: string) {
    open = false;
    // The pop-over hands the focus back to its button as it closes.
    setTimeout(() => onpick(`${field}:`));
  }
</script>

<Popover bind:open label="How to search" align="center">
  {#snippet trigger(props)}
    <IconButton {...props} icon={CircleQuestionMark} label="How to search" size="small" />
  {/snippet}
  <h2 class="eyebrow">Words</h2>
  <p class="kit-hint">
    Words are looked for in names, titles, captions, keywords, people and places, whatever their
    case and accents.
  </p>
  <div class="lines">
    {#each grammar as [example, summary] (example)}
      <div class="line"><code>{example}</code><span class="muted">{summary}</span></div>
    {/each}
  </div>
  <h2 class="eyebrow">Filters</h2>
  <div class="lines">
    {#each Object.entries(queryFields) as [field, { example, summary }] (field)}
      <button type="button" class="line" onclick={() => pick(field)}>
        <code>{example}</code><span class="muted">{summary}</span>
      </button>
    {/each}
  </div>
</Popover>

<style>
  h2,
  p {
    padding: var(--space-1) var(--space-2);
  }
  .lines {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(400px, 1fr));
    width: min(840px, 90vw);
  }
  .lines + h2 {
    margin-top: var(--space-2);
  }
  .line {
    display: grid;
    grid-template-columns: 192px 1fr;
    align-items: center;
    height: 26px;
    padding: 0 var(--space-2);
    border-radius: var(--radius-sm);
    outline-offset: -2px;
    font-size: var(--text-sm);
    text-align: left;
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  code {
    font: var(--text-sm) var(--font-mono);
  }
</style>
