<!-- @component What the user must know about the library as a whole. -->
<script lang="ts">
  import { call } from '../api/client.ts';
  import { bridge } from '../api/transport.ts';
  import { relocateFolder } from '../folders/folder-actions.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import { getApp } from './context.ts';

  const app = getApp();
  const about = new Remote(() => call('app.about', {}));
  let dismissed = $state<string[]>([]);
  const notices = $derived((about.value?.notices ?? []).filter((one) => !dismissed.includes(one)));
  const offline = $derived(app.folders.filter(({ online }) => !online));
  const only = $derived(offline.length === 1 ? offline[0] : undefined);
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
  {#if offline.some(({ path }) => !dismissed.includes(path))}
    <Notice>
      {only ? `${only.path} is` : `${offline.length} folders are`} offline. Connect the drive to edit
      the photos.
      {#snippet actions()}
        {#if only}<Button size="small" onclick={() => app.attempt(() => relocateFolder(app, only))}>
            Relocate…
          </Button>{:else}
          <Button size="small" onclick={() => app.commands.run('settings.open')}>
            Folders…
          </Button>{/if}
        <Button size="small" onclick={() => dismissed.push(...offline.map(({ path }) => path))}>
          Dismiss
        </Button>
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
