<script lang="ts">
  import { untrack } from 'svelte';
  import type { Item } from '../../shared/item.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import TextArea from '../ui/TextArea.svelte';

  let { item }: { item: Item } = $props();

  const app = getApp();
  const close = getCloser();
  let text = $state(untrack(() => item.comment ?? ''));

  function write(comment: string | null) {
    void app.edit({ kind: 'set', values: { comment } }, { ids: [item.id] });
    close();
  }
</script>

<Dialog title="JPEG comment" onsubmit={() => write(text.trim() || null)}>
  <Field label="Comment" hint="Kept in {item.name} itself, apart from its caption.">
    <TextArea bind:value={text} rows={5} data-autofocus />
  </Field>
  {#snippet footer()}
    {#if item.comment !== null}
      <Button variant="ghost" style="margin-right: auto" onclick={() => write(null)}>Delete</Button>
    {/if}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>
