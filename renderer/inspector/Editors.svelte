<!-- @component All that the inspector can change, for one photo or many. -->
<script lang="ts">
  import type { SelectionSummary } from '../../shared/api/browse.ts';
  import type { TextField } from '../../shared/fields.ts';
  import { getApp } from '../app/context.ts';
  import { keywordEntryId } from '../keywords/commands.ts';
  import KeywordEntry from '../keywords/KeywordEntry.svelte';
  import ValueChips from '../keywords/ValueChips.svelte';
  import { fieldGroups } from '../presets/field-groups.ts';
  import Disclosure from '../ui/Disclosure.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import LiveField from './LiveField.svelte';
  import { quickEdit } from './quick-edit.ts';

  let {
    summary,
    unfolded = $bindable(),
  }: { summary: SelectionSummary; unfolded: Record<string, boolean> } = $props();

  const app = getApp();
  let person = $state('');
  const addKeywords = (add: string[]) => quickEdit(app, { kind: 'keywords', add });
  const addPerson = (name: string) => quickEdit(app, { kind: 'set', addPeople: [name] });

  function enterPerson(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.isComposing || person.trim() === '') return;
    void addPerson(person);
    person = '';
  }

  function filledIn(fields: TextField[]): string | undefined {
    const count = fields
      .map((field) => summary.values[field])
      .filter((value) => value.mixed || value.value).length;
    return count > 0 ? `${count} filled in` : undefined;
  }
</script>

<Disclosure
  title="Keywords"
  bind:open={() => unfolded.Keywords ?? true, (open) => (unfolded.Keywords = open)}
>
  <ValueChips
    label="Keywords of the selection"
    values={summary.keywords}
    total={summary.count}
    onadd={(keyword) => addKeywords([keyword])}
    onremove={(keyword) => quickEdit(app, { kind: 'keywords', remove: [keyword] })}
  />
  <KeywordEntry id={keywordEntryId} selection={app.selection.value} onadd={addKeywords} />
</Disclosure>
{#each fieldGroups as [group, fields], index (group)}
  <Disclosure
    title={group}
    detail={filledIn(fields)}
    bind:open={() => unfolded[group] ?? index === 0, (open) => (unfolded[group] = open)}
  >
    {#each fields as field (field)}<LiveField {field} stored={summary.values[field]} />{/each}
  </Disclosure>
{/each}
<Disclosure
  title="People"
  detail={summary.people.length > 0 ? `${summary.people.length} named` : undefined}
  bind:open={() => unfolded.People ?? false, (open) => (unfolded.People = open)}
>
  <ValueChips
    label="People shown"
    values={summary.people}
    total={summary.count}
    onadd={addPerson}
    onremove={(name) => quickEdit(app, { kind: 'set', removePeople: [name] })}
  />
  <TextInput
    aria-label="Add a person"
    placeholder="Add a person"
    bind:value={person}
    onkeydown={enterPerson}
  />
</Disclosure>
