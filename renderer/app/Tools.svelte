<script lang="ts">
  import Share from '@lucide/svelte/icons/share';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Tooltip from '../ui/Tooltip.svelte';
  import { getApp } from './context.ts';

  const { commands } = getApp();
  const tools = Object.entries({
    'keywords.open': 'Keywords',
    'dates.open': 'Dates',
    'geotag.open': 'Geotag',
    'rename.open': 'Rename',
  });
  const exports = ['copies.open', 'tables.export'];
</script>

<div class="tools" role="group" aria-label="Tools">
  {#each tools as [id, label] (id)}
    {@const command = commands.get(id)}
    {#if command}
      <Tooltip text={command.title} shortcut={commands.shortcut(id)}>
        {#snippet trigger(props)}
          <Button
            {...props}
            variant="ghost"
            icon={command.icon}
            aria-label={label}
            disabled={!commands.isEnabled(id)}
            onclick={() => commands.run(id)}
          >
            <span>{label}</span>
          </Button>
        {/snippet}
      </Tooltip>
    {/if}
  {/each}
  <Menu entries={commands.menu(({ id }) => exports.includes(id))} align="end">
    {#snippet trigger(props)}
      <Button
        {...props}
        variant="ghost"
        icon={Share}
        aria-label="Export"
        disabled={!exports.some((id) => commands.isEnabled(id))}
      >
        <span>Export</span>
      </Button>
    {/snippet}
  </Menu>
</div>

<style>
  .tools {
    display: flex;
    gap: 2px;
  }
  @media (width < 1120px) {
    span {
      display: none;
    }
  }
</style>
