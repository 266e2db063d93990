<!-- @component A text field of the selection, written when the user is done with it. Escape drops the typing. -->
<script lang="ts">
  import type { Shared } from '../../shared/api/browse.ts';
  import type { TextField } from '../../shared/fields.ts';
  import { getApp } from '../app/context.ts';
  import FieldInput from '../presets/FieldInput.svelte';
  import { quickEdit } from './quick-edit.ts';

  let { field, stored }: { field: TextField; stored: Shared<string | null> } = $props();

  const app = getApp();
  const storedText = $derived(stored.mixed ? null : (stored.value ?? ''));
  /** What is shown. Typing replaces it until the stored text or the selection changes. */
  let text = $derived.by(() => {
    void app.selection.value;
    return storedText ?? '';
  });
  /** The typing belongs to the photos selected then: a click on another photo changes the selection first. */
  let unsaved: { text: string; target: typeof app.target } | null = null;

  function type(typed: string) {
    text = typed;
    unsaved = typed === storedText ? null : { text: typed, target: unsaved?.target ?? app.target };
  }

  function save() {
    if (unsaved)
      void quickEdit(app, { kind: 'set', values: { [field]: unsaved.text } }, unsaved.target);
    unsaved = null;
  }

  function dropOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    unsaved = null;
    text = storedText ?? '';
  }

  $effect(() => {
    void app.selection.value;
    return save;
  });
</script>

<div onkeydowncapture={dropOnEscape}>
  <FieldInput
    {field}
    placeholder={stored.mixed ? 'Mixed' : undefined}
    bind:value={() => text, type}
    ondone={save}
  />
</div>
