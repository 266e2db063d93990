<!-- @component A browser cannot name a path, so this lists the library's own computer. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Folder from '@lucide/svelte/icons/folder';
  import { call } from '../api/client.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import TextInput from '../ui/TextInput.svelte';
  import VirtualList from '../ui/VirtualList.svelte';

  interface Props {
    title: string;
    fileName?: string;
    answer: (path: string | null) => void;
  }

  let { title, fileName, answer }: Props = $props();

  let typed = $state<string>();
  let name = $derived(fileName);
  let submitted = $state(false);
  const listing = new Remote(() => call('disk.list', { path: typed || undefined }));
  const directories = $derived(listing.value?.directories ?? []);
  const nameIsBad = $derived(name !== undefined && !/^[^\\/]*[^\\/.\s][^\\/]*$/.test(name));

  // Enter may come before the listing of what was typed.
  $effect(() => {
    if (!submitted || listing.loading) return;
    submitted = false;
    if (listing.failure || !listing.value || nameIsBad) return;
    const { path } = listing.value;
    const separator = path.startsWith('/') ? '/' : '\\';
    const parent = path.endsWith(separator) ? path : path + separator;
    answer(name === undefined ? path : parent + name.trim());
  });
</script>

<Dialog {title} width={620} onsubmit={() => (submitted = true)}>
  <Field label="Folder" error={listing.failure?.message}>
    <TextInput bind:value={() => typed ?? listing.value?.path ?? '', (text) => (typed = text)}>
      {#snippet trailing()}
        <IconButton
          icon={ArrowUp}
          label="Up one folder"
          size="small"
          disabled={!listing.value?.parent}
          onclick={() => (typed = listing.value?.parent ?? typed)}
        />
      {/snippet}
    </TextInput>
  </Field>
  <div class="browser">
    <div class="shortcuts">
      {#each listing.value?.shortcuts ?? [] as { name, path } (path)}
        <button type="button" class="kit-option" onclick={() => (typed = path)}>{name}</button>
      {/each}
    </div>
    {#if directories.length > 0}
      {#key listing.value?.path}
        <VirtualList
          label="Folders inside"
          count={directories.length}
          rowHeight={28}
          load={(offset, limit) => directories.slice(offset, offset + limit)}
        >
          {#snippet row({ name, path })}
            <button type="button" class="kit-option" onclick={() => (typed = path)}>
              <Folder size={15} /><span class="truncate">{name}</span>
            </button>
          {/snippet}
        </VirtualList>
      {/key}
    {:else}
      <p class="muted">{listing.loading ? 'Reading…' : 'There are no folders inside this one.'}</p>
    {/if}
  </div>
  {#if name !== undefined}
    <Field label="File name" error={nameIsBad ? 'Give a name, without slashes.' : null}>
      <TextInput bind:value={name} />
    </Field>
  {/if}
  {#snippet footer()}
    <Button onclick={() => answer(null)}>Cancel</Button>
    <Button type="submit" variant="primary">
      {name === undefined ? 'Choose this folder' : 'Save'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .browser {
    display: grid;
    grid-template: 280px / 130px minmax(0, 1fr);
    gap: var(--space-1);
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius-md);
    background: var(--field);
  }
  .shortcuts {
    padding-right: var(--space-1);
    overflow: auto;
    border-right: 1px solid var(--border);
  }
  button {
    width: 100%;
  }
  button:is(:hover, :focus-visible) {
    background: var(--pressed);
  }
  p {
    place-self: center;
  }
</style>
