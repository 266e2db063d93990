<!-- @component A folder, typed or picked. -->
<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { getApp } from '../app/context.ts';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { isFullPath } from '../ui/paths.ts';
  import TextInput from '../ui/TextInput.svelte';

  interface Props {
    label: string;
    value: string;
    hint?: string;
    placeholder?: string;
    /** Typing counts at once, not only on Enter or on leaving the box. */
    eager?: boolean;
  }

  let { label, value = $bindable(), hint, placeholder, eager = false }: Props = $props();

  const app = getApp();
  const isSound = $derived(value === '' || isFullPath(value));

  function take({ currentTarget }: { currentTarget: HTMLInputElement }) {
    value = currentTarget.value;
  }

  async function pick() {
    value = (await app.host.pickFolder(label)) ?? value;
  }
</script>

<Field {label} {hint} error={isSound ? null : 'Give the whole path, or choose the folder.'}>
  <!-- Half a path is a folder too, and an import would start to read it. -->
  <TextInput {value} {placeholder} onchange={take} oninput={eager ? take : undefined}>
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
