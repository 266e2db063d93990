<script lang="ts">
  import { isGuess } from '../../shared/capture-time.ts';
  import type { Item } from '../../shared/item.ts';
  import { keywordLeaf } from '../../shared/keywords.ts';
  import { mediaUrl } from '../../shared/media-url.ts';
  import { dayText, sizeText } from '../inspector/fact-text.ts';
  import { fileNameOf, pathParts } from '../ui/paths.ts';
  import Segmented from '../ui/Segmented.svelte';
  import Stars from '../ui/Stars.svelte';
  import Thumbnail from '../ui/Thumbnail.svelte';
  import { fates, type Fate } from './fates.ts';

  interface Props {
    item: Item;
    fate: Fate;
    /** The values that will go with it, because the copy to keep has others. */
    conflicts: string[];
    onchange: (fate: Fate) => void;
  }

  let { item, fate, conflicts, onchange }: Props = $props();
  const folder = $derived(pathParts(item.path).slice(pathParts(item.folder).length - 1, -1));
  const companions = $derived(item.files.slice(1).map(({ path }) => fileNameOf(path)));
  const options = $derived(
    fates.map((option) => ({ ...option, disabled: fate === 'keep' && option.value !== 'keep' })),
  );
</script>

<li class={fate} aria-label={item.path}>
  <div class="picture">
    <Thumbnail src={mediaUrl(item, 'preview')} name={item.name} fit="contain" />
  </div>
  <Segmented label="What happens to {item.name}" {options} bind:value={() => fate, onchange} fill />
  <div class="title">
    <h3 class="truncate" title={item.path}>{item.name}</h3>
    {#if item.rating > 0}<Stars value={item.rating} size={12} />{/if}
  </div>
  <dl>
    <dt>Folder</dt>
    <dd title={item.path}>{folder.join(' › ')}</dd>
    <dt>Size</dt>
    <dd class="numeric">{sizeText(item)}</dd>
    <dt>Taken</dt>
    <dd class="numeric">
      {dayText(item.taken.local)}, {item.taken.local.slice(11)}
      {#if isGuess(item.taken)}(a guess){/if}
    </dd>
    <dt>Camera</dt>
    <dd>{item.camera ?? 'Unknown'}</dd>
    <dt>Keywords</dt>
    <dd>{item.keywords.map(keywordLeaf).join(', ') || 'None'}</dd>
    {#if item.title ?? item.caption}
      <dt>Text</dt>
      <dd>{[item.title, item.caption].filter(Boolean).join(' · ')}</dd>
    {/if}
    {#if companions.length > 0}
      <dt>With</dt>
      <dd>{companions.join(', ')}</dd>
    {/if}
    {#if conflicts.length > 0}
      <dt>Differs</dt>
      <dd class="warning">Its own {conflicts.join(', ')} will not be kept.</dd>
    {/if}
    {#if item.status !== 'ok'}
      <dt>Status</dt>
      <dd class="warning">This copy is {item.status}.</dd>
    {/if}
  </dl>
</li>

<style>
  li {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
  }
  .keep {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .picture {
    height: clamp(160px, 34vh, 420px);
    margin-bottom: var(--space-1);
    border-radius: var(--radius-sm);
    background: var(--canvas);
  }
  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    margin-top: var(--space-1);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px var(--space-3);
    font-size: var(--text-sm);
  }
  dt {
    color: var(--text-muted);
  }
  dd {
    overflow-wrap: anywhere;
  }
  .warning {
    color: var(--warning);
  }
</style>
