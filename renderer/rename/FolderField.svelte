<!-- @component A folder, typed or picked. Typing counts on Enter or on leaving the box. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { getApp } from '../app/context.ts';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import TextInput from '../ui/TextInput.svelte';
  import { isFullPath } from './folder-tree.ts';

  interface Props {
    label: string;
    value: string;
    hint?: string;
    placeholder?: string;
  }

  let { label, value = $bindable(), hint, placeholder }: Props = $props();

  const app = getApp();
  const isSound = $derived(value === '' || isFullPath(value));

  async function pick() {
    value = (await app.host.pickFolder(label)) ?? value;
  }
</script>

<Field {label} {hint} error={isSound ? null : 'Give the whole path, or choose the folder.'}>
  <!-- Half a path is a folder too, and an import would start to read it. -->
  <TextInput {value} {placeholder} onchange={({ currentTarget }) => (value = currentTarget.value)}>
    {#snippet trailing()}
      <IconButton
        icon={FolderOpen}
        size="small"
        label="Choose the folder"
        onclick={() => app.attempt(pick)}
      />
    {/snippet}
  </TextInput>
</Field>
