<script lang="ts">
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';

  const app = getApp();
  const ages = [
    { days: 365, label: 'Older than a year' },
    { days: 90, label: 'Older than three months' },
    { days: 30, label: 'Older than a month' },
    { days: 7, label: 'Older than a week' },
    { days: 0, label: 'Everything' },
  ];

  async function trim(days: number, label: string): Promise<void> {
    const agreed = await app.confirm({
      title: days === 0 ? 'Forget the whole history?' : `Forget batches ${label.toLowerCase()}?`,
      text: 'Your photos stay as they are now, but those batches can no longer be undone.',
      action: 'Forget',
      danger: true,
    });
    if (!agreed) return;
    const forgotten = await call('history.trim', { olderThanDays: days });
    app.toasts.show(
      forgotten > 0 ? `Forgot ${counted(forgotten, 'batch', 'batches')}.` : 'No batch is that old.',
    );
  }

  const entries = ages.map(({ days, label }) => ({
    label,
    danger: days === 0,
    run: () => app.attempt(() => trim(days, label)),
  }));
</script>

<Menu {entries} align="end">
  {#snippet trigger(props)}<Button {...props} variant="ghost">Trim…</Button>{/snippet}
</Menu>
