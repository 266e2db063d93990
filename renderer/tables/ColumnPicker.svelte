<!-- @component The columns of a table, in the order in which they were chosen. -->
<script lang="ts">
  import { columnNames, isColumnName, tableColumns } from '../../shared/table-columns.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Chip from '../ui/Chip.svelte';
  import Field from '../ui/Field.svelte';
  import TextInput from '../ui/TextInput.svelte';

  let { fields = $bindable() }: { fields: string[] } = $props();

  const groups = Map.groupBy(columnNames, (name) => tableColumns[name].group);
  const tags = $derived(fields.filter((name) => !isColumnName(name)));
  let typed = $state('');

  function choose(name: string, chosen: boolean) {
    const others = fields.filter((field) => field !== name);
    fields = chosen ? [...others, name] : others;
  }

  function addTags() {
    for (const name of typed.split(/[\s,]+/).filter(Boolean)) choose(name, true);
    typed = '';
  }
</script>

<Field label="ExifTool tags" hint="Any tag, such as Flash or EXIF:Software. Enter adds it.">
  <TextInput
    bind:value={typed}
    placeholder="Add a tag"
    onblur={addTags}
    onkeydown={({ key }) => key === 'Enter' && addTags()}
  />
</Field>
{#if tags.length > 0}
  <div class="tags">
    {#each tags as tag (tag)}<Chip label={tag} onremove={() => choose(tag, false)} />{/each}
  </div>
{/if}
{#each groups as [group, names] (group)}
  <div class="group" role="group" aria-label={group}>
    <h3 class="eyebrow">{group}</h3>
    {#each names as name (name)}
      <Checkbox
        label={tableColumns[name].label}
        checked={fields.includes(name)}
        onchange={(chosen) => choose(name, chosen)}
      />
    {/each}
  </div>
{/each}

<style>
  .tags {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  .group {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
  h3 {
    grid-column: 1 / -1;
  }
</style>
