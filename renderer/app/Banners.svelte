<!-- @component What the user must know about the library as a whole. -->
<script lang="ts">
  import { call } from '../api/client.ts';
  import { bridge } from '../api/transport.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import { getApp } from './context.ts';

  const app = getApp();
  const about = new Remote(() => call('app.about', {}));
  let dismissed = $state<string[]>([]);
  const notices = $derived((about.value?.notices ?? []).filter((one) => !dismissed.includes(one)));
  const offline = $derived(app.folders.filter(({ online }) => !online).map(({ path }) => path));
  const lost = $derived(app.opening === 'done' && about.failure !== null);

  // A browser outlives the server, or the tunnel to it, and hears nothing when that goes.
  $effect(() => {
    if (bridge) return;
    const heartbeat = setInterval(() => about.reload(), 3000);
    return () => clearInterval(heartbeat);
  });

  $effect(() => {
    if (lost) return () => app.results.reload();
  });
</script>

<div class="banners">
  {#if lost}<Notice tone="danger">{about.failure?.message}</Notice>{/if}
  {#each notices as notice (notice)}
    <Notice tone="warning">
      {notice}
      {#snippet actions()}
        <Button size="small" onclick={() => dismissed.push(notice)}>Dismiss</Button>
      {/snippet}
    </Notice>
  {/each}
  {#if offline.some((path) => !dismissed.includes(path))}
    <Notice>
      {offline.length === 1 ? `${offline[0]} is` : `${offline.length} folders are`} offline. You can browse
      the photos; to edit them, connect the drive.
      {#snippet actions()}
        <Button size="small" onclick={() => app.commands.run('settings.open')}>Folders…</Button>
        <Button size="small" onclick={() => dismissed.push(...offline)}>Dismiss</Button>
      {/snippet}
    </Notice>
  {/if}
</div>

<style>
  .banners:has(:global(*)) {
    display: grid;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3) 0;
  }
</style>
