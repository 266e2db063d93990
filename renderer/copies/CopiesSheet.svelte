<script lang="ts">
  import { untrack } from 'svelte';
  import { strippedBy, type CopiesResult, type Disclosure } from '../../shared/api/copies.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import FolderField from '../folders/FolderField.svelte';
  import Field from '../ui/Field.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import { isFullPath } from '../ui/paths.ts';
  import RadioGroup from '../ui/RadioGroup.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Select from '../ui/Select.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import ToolSheet from '../ui/ToolSheet.svelte';
  import { form, removals, sizes } from './copies-form.svelte.ts';
  import CopiesReport from './CopiesReport.svelte';
  import Revelations from './Revelations.svelte';

  const app = getApp();
  const close = getCloser();
  const { selection, count, scope } = untrack(() => app.target);
  const example = new Remote(() =>
    call('copies.firstName', { selection, template: form.template }),
  );
  const lostInResizing: Disclosure[] = ['serial', 'makerNotes', 'thumbnail', 'video'];
  const removed = $derived([
    ...(form.strip ? strippedBy[form.strip] : []),
    ...(form.longestSide ? lostInResizing : []),
  ]);
  const hasFolder = $derived(isFullPath(form.folder));

  function report(result: CopiesResult) {
    const { copies, failures, cancelled } = result;
    const done = `${cancelled ? 'Cancelled after' : 'Exported'} ${counted(copies.length, 'photo')}`;
    const details = { label: 'Details', run: () => app.sheets.open(CopiesReport, { result }) };
    app.toasts.show({
      text: failures.length > 0 ? `${done}; ${failures.length} failed` : done,
      tone: failures.length > 0 ? 'warning' : 'success',
      actions: failures.length > 0 || copies.some((copy) => copy.note) ? [details] : [],
    });
  }

  /** The sheet closes at once: the status bar shows the progress. */
  async function start() {
    const { folder, template, strip, longestSide: size } = form;
    close();
    report(await call('copies.export', { selection, folder, template, strip, size }));
  }
</script>

<ToolSheet
  title="Export copies"
  subtitle={scope}
  action="Export {counted(count, 'copy', 'copies')}"
  ready={hasFolder && example.failure === null}
  onaction={() => app.attempt(start)}
>
  {#snippet options()}
    <FolderField label="To folder" placeholder="Choose a folder" bind:value={form.folder} eager />
    <Field label="Size"><Select bind:value={form.size} options={sizes} /></Field>
    <Field
      label="Name"
      hint={example.value ? `The first will be ${example.value}` : undefined}
      error={example.failure?.message}
    >
      <TextInput bind:value={form.template} mono spellcheck="false" />
    </Field>
    <RadioGroup label="Remove" bind:value={form.removal} options={removals} />
  {/snippet}
  {#snippet outcome()}<Revelations {selection} {removed} />{/snippet}
  {#snippet remark()}
    {hasFolder
      ? 'Each copy is read back and checked. Nothing is overwritten.'
      : 'Choose a folder for the copies.'}
  {/snippet}
</ToolSheet>
