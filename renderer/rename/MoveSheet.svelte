<script lang="ts">
  import BatchSheet from '../batch/BatchSheet.svelte';
  import FolderField from '../folders/FolderField.svelte';
  import { isFullPath } from '../ui/paths.ts';

  let to = $state('');
  const edit = $derived(isFullPath(to) ? { kind: 'move' as const, to } : null);
</script>

<BatchSheet title="Move to folder" {edit} waiting="Choose the folder to move the photos to.">
  <FolderField
    label="Target folder"
    bind:value={to}
    hint="It is made if need be. You can also drag photos onto a folder in the sidebar."
  />
</BatchSheet>
