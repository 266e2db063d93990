<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { untrack } from 'svelte';
  import { strippedBy, type CopiesResult, type Disclosure } from '../../shared/api/copies.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { getCloser } from '../ui/modal-context.ts';
  import RadioGroup from '../ui/RadioGroup.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Select from '../ui/Select.svelte';
  import Sheet from '../ui/Sheet.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { form, removals, sizes } from './copies-form.svelte.ts';
  import CopiesReport from './CopiesReport.svelte';
  import Revelations from './Revelations.svelte';

  const app = getApp();
  const close = getCloser();
  const { selection, count } = untrack(() => app.target);
  const example = new Remote(() =>
    call('copies.firstName', { selection, template: form.template }),
  );
  const lostInResizing: Disclosure[] = ['serial', 'makerNotes', 'thumbnail', 'video'];
  const removed = $derived([
    ...(form.strip ? strippedBy[form.strip] : []),
    ...(form.longestSide ? lostInResizing : []),
  ]);
  const isFullPath = $derived(/^([/\\]|[a-z]:)/i.test(form.folder));

  async function pickFolder() {
    form.folder = (await app.host.pickFolder('Export copies to')) ?? form.folder;
  }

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

<Sheet title="Export copies" subtitle={counted(count, 'photo')} flush>
  <div class="panes">
    <div class="options">
      <Field
        label="To folder"
        error={form.folder && !isFullPath ? 'Give the whole path, or choose a folder.' : null}
      >
        <TextInput bind:value={form.folder} placeholder="Choose a folder" data-autofocus>
          {#snippet trailing()}
            <IconButton
              icon={FolderOpen}
              size="small"
              label="Choose a folder…"
              onclick={() => app.attempt(pickFolder)}
            />
          {/snippet}
        </TextInput>
      </Field>
      <Field label="Size"><Select bind:value={form.size} options={sizes} /></Field>
      <Field
        label="Name"
        hint={example.value ? `The first will be ${example.value}` : undefined}
        error={example.failure?.message}
      >
        <TextInput bind:value={form.template} mono spellcheck="false" />
      </Field>
      <RadioGroup label="Remove" bind:value={form.removal} options={removals} />
    </div>
    <Revelations {selection} {removed} />
  </div>
  {#snippet footer()}
    <p class="promise muted">
      {isFullPath
        ? 'Each copy is read back and checked. Nothing is overwritten.'
        : 'Choose a folder for the copies.'}
    </p>
    <Button onclick={() => close()}>Cancel</Button>
    <Button
      variant="primary"
      disabled={!isFullPath || example.failure !== null}
      onclick={() => app.attempt(start)}
    >
      Export {counted(count, 'copy', 'copies')}
    </Button>
  {/snippet}
</Sheet>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 360px minmax(0, 1fr);
  }
  .options {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-4);
    padding: 20px;
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  .promise {
    flex: 1;
    font-size: var(--text-sm);
  }
</style>
