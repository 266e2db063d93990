<!-- @component The control for one text field, as the table of fields declares it. -->
<script lang="ts">
  import { textFields, type TextField } from '../../shared/fields.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import TextArea from '../ui/TextArea.svelte';
  import TextInput from '../ui/TextInput.svelte';

  interface Props {
    field: TextField;
    value: string;
    /** What an empty box stands for. */
    placeholder?: string;
    /** The user is done with it: they pressed Enter, chose, or left. */
    ondone?: () => void;
  }

  let { field, value = $bindable(), placeholder, ondone }: Props = $props();

  const { label, choices, multiline } = $derived(textFields[field]);
  const options = $derived([
    { value: '', label: placeholder ?? 'Not stated' },
    ...(choices ?? []).map((choice) => ({
      value: choice,
      label: choice.charAt(0).toUpperCase() + choice.slice(1),
    })),
  ]);

  function onkeydown(event: KeyboardEvent) {
    if (!ondone || event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    ondone();
  }
</script>

<Field {label}>
  {#if choices}
    <Select {options} bind:value onchange={ondone} />
  {:else if multiline}
    <TextArea {placeholder} rows={1} bind:value {onkeydown} onblur={ondone} />
  {:else}
    <TextInput {placeholder} bind:value {onkeydown} onblur={ondone} />
  {/if}
</Field>
