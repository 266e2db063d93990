<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { isEmbeddedMedia, type Tag } from '../../shared/api/tags.ts';
  import type { ItemId } from '../../shared/item.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { shownValue } from './tag-rows.ts';

  let { tag, id, file }: { tag: Tag; id: ItemId; file: number } = $props();

  const app = getApp();

  async function copy() {
    await navigator.clipboard.writeText(tag.value);
    app.toasts.show(`Copied ${tag.name}`);
  }

  async function save() {
    const request = { id, file, group: tag.group, name: tag.name };
    const folder = await app.host.pickFolder(`Save ${tag.name} in`);
    if (folder) app.toasts.show(`Saved ${await call('tags.save', { ...request, folder })}`);
  }
</script>

<div class="row">
  <dt class="muted">
    {#each tag.name.split(/(?<=[a-z])(?=[A-Z])/) as word, index (index)}{word}<wbr />{/each}
  </dt>
  <dd>
    <span class="value">{shownValue(tag)}</span>
    {#if isEmbeddedMedia(tag)}
      <IconButton
        icon={Download}
        size="small"
        label="Save {tag.name}…"
        onclick={() => app.attempt(save)}
      />
    {:else if !tag.binary}
      <span class="quiet">
        <IconButton
          icon={Copy}
          size="small"
          label="Copy {tag.name}"
          onclick={() => app.attempt(copy)}
        />
      </span>
    {/if}
  </dd>
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 9fr) minmax(0, 11fr);
    gap: var(--space-2);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  dt,
  .value {
    padding: 3px 0;
  }
  dd {
    position: relative;
    display: flex;
    margin: 0;
  }
  .value {
    flex: 1;
    min-width: 0;
    max-height: 12em;
    overflow: hidden;
    white-space: pre-wrap;
    user-select: text;
  }
  .quiet {
    position: absolute;
    right: 0;
    display: flex;
    border-radius: var(--radius-sm);
    background: var(--panel);
    opacity: 0;
  }
  .row:hover .quiet,
  .quiet:focus-within {
    opacity: 1;
  }
</style>
