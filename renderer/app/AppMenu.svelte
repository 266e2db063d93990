<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { commandGroups } from './command.ts';
  import { getApp } from './context.ts';
  import logo from './logo.svg';

  const { commands } = getApp();
  const entries = $derived([
    ...commandGroups.map((label) => ({
      label,
      entries: commands.menu(({ group }) => group === label),
    })),
    'separator' as const,
    ...commands.menu(({ id }) => id === 'palette.open' || id === 'settings.open'),
  ]);
</script>

<Menu {entries}>
  {#snippet trigger(props)}
    <Button {...props} variant="ghost" aria-label="Lightkeep menu">
      <img src={logo} alt="" width="22" height="22" />
      <span class="name">Lightkeep</span>
      <ChevronDown size={13} />
    </Button>
  {/snippet}
</Menu>

<style>
  .name {
    font-size: 14px;
    font-weight: 600;
    letter-spacing: -0.01em;
  }
</style>
