<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { defaultImportTemplate } from '../../shared/edits/organising.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import KeywordEntry from '../keywords/KeywordEntry.svelte';
  import ValueChips from '../keywords/ValueChips.svelte';
  import FolderField from '../folders/FolderField.svelte';
  import { isFullPath } from '../ui/paths.ts';
  import FolderTree from '../rename/FolderTree.svelte';
  import { templateMistake } from '../rename/template-choices.ts';
  import TemplateField from '../rename/TemplateField.svelte';
  import Field from '../ui/Field.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Select from '../ui/Select.svelte';

  const app = getApp();
  const selection = { ids: [] };
  const presets = new Remote(() => call('presets.list', {}), ['collections']);
  const keywords = new SvelteSet<string>();
  let source = $state('');
  let to = $state(untrack(() => app.folders.find(({ online }) => online)?.path ?? ''));
  let template = $state(defaultImportTemplate);
  let choice = $state('none');

  const choices = $derived(
    (presets.value ?? []).map(({ name }) => ({ value: `preset ${name}`, label: name })),
  );
  const preset = $derived(choices.find(({ value }) => value === choice)?.label);
  const edit = $derived(
    isFullPath(source) && isFullPath(to) && templateMistake(template) === null
      ? { kind: 'import' as const, source, to, template, keywords: [...keywords], preset }
      : null,
  );
  const waiting = $derived.by(() => {
    if (!isFullPath(source)) return 'Choose the card or folder to import from.';
    return isFullPath(to) ? 'Correct the template.' : 'Choose the folder to copy the photos into.';
  });
</script>

<BatchSheet title="Import" subtitle="Every copy is verified" {selection} {edit} {waiting}>
  <FolderField
    label="Card or folder"
    placeholder="Choose a folder"
    bind:value={source}
    hint="Nothing on it is ever changed."
  />
  <FolderField label="Copy into" bind:value={to} />
  <TemplateField bind:value={template} />
  <section>
    <h3 class="eyebrow">Add to the copies</h3>
    <ValueChips
      label="Keywords to add"
      values={[...keywords].map((value) => ({ value, count: 1 }))}
      total={1}
      onremove={(keyword) => keywords.delete(keyword)}
    />
    <KeywordEntry
      {selection}
      taken={[...keywords]}
      onadd={(added) => added.forEach((keyword) => keywords.add(keyword))}
    />
  </section>
  <Field label="Metadata preset" hint={choices.length > 0 ? undefined : 'You have saved none yet.'}>
    <Select
      bind:value={choice}
      options={[{ value: 'none', label: 'None' }, ...choices]}
      disabled={choices.length === 0}
    />
  </Field>
  {#snippet above(plan)}<FolderTree {plan} root={to} />{/snippet}
</BatchSheet>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    margin-top: var(--space-2);
  }
</style>
