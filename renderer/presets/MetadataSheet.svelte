<!-- @component Fills in fields for many photos, and keeps what was typed as a preset. -->
<script lang="ts">
  import Save from '@lucide/svelte/icons/save';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Preset } from '../../shared/api/keywords.ts';
  import type { SetValues } from '../../shared/edits/describing.ts';
  import { mapTextFields, textFieldNames } from '../../shared/fields.ts';
  import { splitKeywordList } from '../../shared/keywords.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import BatchSheet from '../batch/BatchSheet.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Disclosure from '../ui/Disclosure.svelte';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import Select from '../ui/Select.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { fieldGroups } from './field-groups.ts';
  import FieldInput from './FieldInput.svelte';

  const app = getApp();
  const presets = new Remote(() => call('presets.list', {}), ['collections']);
  let chosen = $state<string>();
  let texts = $state(mapTextFields(() => ''));
  let keywordList = $state('');
  let ifEmpty = $state(false);

  const filled = $derived(textFieldNames.filter((name) => texts[name].trim() !== ''));
  const values: SetValues = $derived(Object.fromEntries(filled.map((name) => [name, texts[name]])));
  const keywords = $derived(splitKeywordList(`${keywordList};`));
  const isBlank = $derived(filled.length + keywords.length === 0);
  const edit = $derived(
    isBlank ? null : { kind: 'set' as const, values, addKeywords: keywords, ifEmpty },
  );
  const options = $derived((presets.value ?? []).map(({ name }) => ({ value: name, label: name })));

  function load(preset: Preset | undefined) {
    texts = mapTextFields((name) => preset?.values[name] ?? '');
    keywordList = preset?.keywords.join('; ') ?? '';
  }

  async function save() {
    const name = await app.ask({
      title: 'Save as a preset',
      label: 'Name',
      placeholder: 'My copyright',
      value: chosen,
      action: 'Save preset',
    });
    if (name === null) return;
    await call('presets.save', { name, values, keywords });
    chosen = name;
  }

  async function remove() {
    const name = chosen;
    if (name === undefined) return;
    const confirmation = {
      title: `Delete “${name}”?`,
      text: 'Photos keep what it gave them.',
      action: 'Delete preset',
      danger: true,
    };
    if (!(await app.confirm(confirmation))) return;
    await call('presets.delete', { name });
    chosen = undefined;
  }
</script>

<BatchSheet
  title="Metadata"
  {edit}
  waiting="Fill in a field, or choose a preset. Empty fields change nothing."
>
  <Field label="Preset">
    <div class="preset">
      <Select
        {options}
        placeholder={options.length > 0 ? 'Choose a preset' : 'None saved yet'}
        disabled={options.length === 0}
        bind:value={chosen}
        onchange={(name) => load(presets.value?.find((preset) => preset.name === name))}
      />
      <IconButton
        icon={Save}
        label="Save as a preset"
        disabled={isBlank}
        onclick={() => app.attempt(save)}
      />
      <IconButton
        icon={Trash2}
        label="Delete this preset"
        disabled={!chosen}
        onclick={() => app.attempt(remove)}
      />
    </div>
  </Field>
  <Checkbox
    label="Only where empty"
    hint="A photo keeps the values that it has."
    bind:checked={ifEmpty}
  />
  <Field label="Keywords to add" hint="Separated by semicolons.">
    <TextInput bind:value={keywordList} />
  </Field>
  <div>
    {#each fieldGroups as [group, fields] (group)}
      {@const count = fields.filter((name) => filled.includes(name)).length}
      <Disclosure
        title={group}
        open={group === 'Description'}
        detail={count > 0 ? `${count} filled in` : undefined}
      >
        {#each fields as field (field)}<FieldInput {field} bind:value={texts[field]} />{/each}
      </Disclosure>
    {/each}
  </div>
</BatchSheet>

<style>
  .preset {
    display: flex;
    gap: var(--space-1);
  }
</style>
