<!-- @component Copies chosen fields of one photo to others. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { copyableFields, type CopyableField } from '../../shared/edits/describing.ts';
  import { metadataDifferences } from '../../shared/effect-text.ts';
  import type { Item } from '../../shared/item.ts';
  import { mediaUrl } from '../../shared/media-url.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Notice from '../ui/Notice.svelte';
  import Thumbnail from '../ui/Thumbnail.svelte';

  let { source }: { source: Item } = $props();

  /** These belong to one shot, so they are copied only when asked for. */
  const ownFields: CopyableField[] = ['taken', 'gps', 'rating', 'label', 'flag', 'comment'];
  const offered = untrack(() =>
    copyableFields.flatMap((field) =>
      metadataDifferences({}, { [field]: source[field] })
        .filter(({ after }) => after !== '')
        .map(({ label, after }) => ({ field, label, text: after })),
    ),
  );
  const fields = new SvelteSet(
    offered.map(({ field }) => field).filter((field) => !ownFields.includes(field)),
  );
  let ifEmpty = $state(false);
  const edit = $derived(
    fields.size > 0
      ? { kind: 'copy-metadata' as const, from: source.id, fields: [...fields], ifEmpty }
      : null,
  );
</script>

<BatchSheet title="Paste metadata" {edit} waiting="Choose the fields to paste.">
  <div class="source">
    <Thumbnail src={mediaUrl(source, 'thumbnail')} name={source.name} size={56} />
    <p class="truncate"><span class="kit-hint">From</span>{source.name}</p>
  </div>
  <Checkbox
    label="Only where empty"
    hint="A photo keeps the values that it has."
    bind:checked={ifEmpty}
  />
  <h3 class="eyebrow">Fields</h3>
  {#each offered as { field, label, text } (field)}
    <Checkbox
      {label}
      hint={text.slice(0, 160)}
      checked={fields.has(field)}
      onchange={(on) => (on ? fields.add(field) : fields.delete(field))}
    />
  {/each}
  {#if fields.has('keywords') || fields.has('people')}<Notice>
      Keywords and people are added to those a photo has.
    </Notice>{/if}
</BatchSheet>

<style>
  .source {
    display: flex;
    align-items: center;
    gap: var(--space-3);
  }
</style>
