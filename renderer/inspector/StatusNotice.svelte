<!-- @component Why a photo cannot be edited, and the way out. -->
<script lang="ts">
  import type { ItemStatus } from '../../shared/item.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  let { status }: { status: Exclude<ItemStatus, 'ok'> } = $props();

  const app = getApp();
  const advice = {
    offline: { text: 'Its drive is not connected.', action: 'Folders…', command: 'settings.open' },
    missing: {
      text: 'The file is gone. Put it back, or forget it.',
      action: 'Forget…',
      command: 'folders.forget-missing',
    },
    unreadable: {
      text: 'The file could not be read.',
      action: 'See why…',
      command: 'problems.open',
    },
  };
  const { text, action, command } = $derived(advice[status]);
</script>

<Notice tone="warning">
  {text}
  {#snippet actions()}
    <Button size="small" onclick={() => app.commands.run(command)}>{action}</Button>
  {/snippet}
</Notice>
