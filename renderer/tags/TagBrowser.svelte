<!-- @component Every tag of one of an item's files, by group. -->
<script lang="ts">
  import MessageSquare from '@lucide/svelte/icons/message-square';
  import Search from '@lucide/svelte/icons/search';
  import type { Item } from '../../shared/item.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { fileNameOf } from '../ui/paths.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import Select from '../ui/Select.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import CommentDialog from './CommentDialog.svelte';
  import { byGroup, matches } from './tag-rows.ts';
  import TagRow from './TagRow.svelte';

  let { item }: { item: Item } = $props();

  const app = getApp();
  let search = $state('');
  let chosenPath = $state('');
  const id = $derived(item.id);
  const file = $derived(
    Math.max(
      0,
      item.files.findIndex(({ path }) => path === chosenPath),
    ),
  );
  const options = $derived(
    item.files.map(({ path }) => ({ value: path, label: fileNameOf(path) })),
  );
  // A scan replaces `item` often; the tags are read again only when it says something new.
  const version = $derived(JSON.stringify(item));
  const tags = new Remote(() => {
    void version;
    return call('tags.list', { id, file });
  });
  const groups = $derived(
    byGroup((tags.value ?? []).filter((tag) => matches(search, tag.group, tag.name, tag.value))),
  );
</script>

{#if options.length > 1}
  <Select
    label="File"
    {options}
    value={options[file]?.value}
    onchange={(path) => (chosenPath = path)}
  />
{/if}
<TextInput bind:value={search} icon={Search} placeholder="Search tags" aria-label="Search tags" />
{#if item.files[file]?.format === 'JPEG' && item.status === 'ok'}
  <div>
    <Button
      size="small"
      icon={MessageSquare}
      onclick={() => app.sheets.open(CommentDialog, { item })}
    >
      {item.comment === null ? 'Add a JPEG comment…' : 'Edit the JPEG comment…'}
    </Button>
  </div>
{/if}

{#if tags.failure}
  <Notice tone="warning">{tags.failure.message}</Notice>
{:else if !tags.value}
  <p class="state muted"><Spinner size={13} /> Reading the tags…</p>
{:else}
  {#each groups as [group, own] (group)}
    <div class="group" aria-busy={tags.loading} role="group" aria-label={group}>
      <p class="title">{group}</p>
      <dl>
        {#each own as tag (tag)}<TagRow {tag} {id} {file} />{/each}
      </dl>
    </div>
  {:else}
    <p class="state muted">No tag matches. Try a shorter word.</p>
  {/each}
{/if}

<style>
  .state {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-sm);
  }
  .title {
    padding: var(--space-2) 0 var(--space-1);
    border-bottom: 1px solid var(--border);
    font-size: var(--text-sm);
    font-weight: 600;
  }
  dl {
    margin: var(--space-1) 0 0;
  }
  .group[aria-busy='true'] {
    opacity: 0.6;
  }
</style>
