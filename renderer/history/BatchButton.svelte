<script lang="ts">
  import type { Batch } from '../../shared/api/edits.ts';
  import { badgeOf, whenOf } from './batch-text.ts';

  interface Props {
    batch: Batch;
    current: boolean;
    onclick: () => void;
  }

  let { batch, current, onclick }: Props = $props();
  const badge = $derived(badgeOf(batch));
</script>

<button type="button" aria-current={current} class:undone={batch.state === 'undone'} {onclick}>
  <span class="title truncate" title={batch.title}>{batch.title}</span>
  <span class="details">
    <span class="muted numeric">{whenOf(batch)}</span>
    {#if badge}<span class="badge">{badge}</span>{/if}
  </span>
</button>

<style>
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: center;
    gap: 2px;
    width: calc(100% - 2 * var(--space-2));
    height: calc(100% - 2px);
    margin: 2px var(--space-2) 0;
    padding: 0 var(--space-3);
    border: 0;
    border-radius: var(--radius-md);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    outline-offset: -2px;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .undone .title {
    color: var(--text-muted);
  }
  .details {
    display: flex;
    justify-content: space-between;
    font-size: var(--text-sm);
  }
  .badge {
    color: var(--warning);
  }
  .undone .badge {
    color: var(--text-muted);
  }
</style>
