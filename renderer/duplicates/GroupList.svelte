<script lang="ts">
  import type { Likeness } from '../../shared/api/health.ts';
  import { mediaUrl } from '../../shared/media-url.ts';
  import { call } from '../api/client.ts';
  import { dayText } from '../inspector/fact-text.ts';
  import Thumbnail from '../ui/Thumbnail.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import { copiesText } from './duplicate-text.ts';

  interface Props {
    kind: Likeness;
    count: number;
    current: number;
    onpick: (index: number) => void;
  }

  let { kind, count, current, onpick }: Props = $props();
</script>

<VirtualList
  label="Groups of duplicates"
  {count}
  rowHeight={60}
  load={(offset, limit) => call('duplicates.groups', { kind, offset, limit })}
  reloadOn={['items']}
>
  {#snippet row({ items }, index)}
    {@const [first] = items}
    {#if first}
      <button aria-current={index === current} onclick={() => onpick(index)}>
        <Thumbnail src={mediaUrl(first, 'thumbnail')} name={first.name} size={44} />
        <span class="words">
          <span class="truncate">{first.name}</span>
          <span class="muted truncate">
            {copiesText(items.length)} · {dayText(first.taken.local)}
          </span>
        </span>
      </button>
    {/if}
  {/snippet}
</VirtualList>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    width: 100%;
    height: 100%;
    padding: 0 var(--space-4);
    outline-offset: -2px;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .words {
    display: grid;
    min-width: 0;
  }
  .muted {
    font-size: var(--text-sm);
  }
</style>
