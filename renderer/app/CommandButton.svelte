<!-- @component An IconButton for a command. -->
<script lang="ts">
  import IconButton from '../ui/IconButton.svelte';
  import { getApp } from './context.ts';

  let { id }: { id: string } = $props();
  const { commands } = getApp();
  const command = $derived(commands.get(id));
</script>

{#if command?.icon}
  <IconButton
    icon={command.icon}
    label={command.title}
    shortcut={commands.shortcut(id)}
    disabled={!commands.isEnabled(id)}
    onclick={() => commands.run(id)}
  />
{/if}
