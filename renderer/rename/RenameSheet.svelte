<script lang="ts">
  import BatchSheet from '../batch/BatchSheet.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import FolderField from '../folders/FolderField.svelte';
  import { isFullPath } from '../ui/paths.ts';
  import FolderTree from './FolderTree.svelte';
  import { firstTemplate, templateMistake } from './template-choices.ts';
  import TemplateField from './TemplateField.svelte';

  let template = $state(firstTemplate);
  let to = $state('');
  let includeGuesses = $state(false);

  const makesFolders = $derived(/[/\\]/.test(template));
  const edit = $derived(
    templateMistake(template) === null && (to === '' || isFullPath(to))
      ? { kind: 'rename' as const, template, to: to || undefined, includeGuesses }
      : null,
  );
</script>

<BatchSheet title="Rename" {edit} waiting="Correct the mistake on the left, or choose a template.">
  <TemplateField bind:value={template} autofocus />
  <FolderField
    label="Target folder"
    bind:value={to}
    placeholder={makesFolders ? 'Each photo’s library folder' : 'Where each photo is now'}
  />
  <Checkbox
    label="Include uncertain dates"
    hint="Photos whose date is only a guess, or stands only in the name that they would lose."
    bind:checked={includeGuesses}
  />
  {#snippet above(plan)}
    {#if makesFolders || to !== ''}<FolderTree {plan} root={to} />{/if}
  {/snippet}
</BatchSheet>
