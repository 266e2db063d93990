<!-- @component Photos whose files are gone, and the way to take them out of the catalogue. -->
<script lang="ts">
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';

  let { onshow }: { onshow: (query: string) => void } = $props();

  const app = getApp();
  const query = 'is:missing';
  const sort = { by: 'date', descending: false } as const;
  const missing = new Remote(() => call('browse.timeline', { query, sort }), ['items']);
  const count = $derived(missing.value?.total ?? 0);

  async function forget() {
    const confirmed = await app.confirm({
      title: `Forget ${counted(count, 'missing photo')}?`,
      text: 'They leave the catalogue and their albums. No file is touched.',
      action: 'Forget',
      danger: true,
    });
    if (confirmed) await call('items.forgetMissing', { selection: { query } });
  }
</script>

{#if count > 0}
  <div class="missing">
    <Notice tone="warning">
      {counted(count, 'photo is', 'photos are')} missing from the library’s folders.
      {#snippet actions()}
        <Button size="small" onclick={() => onshow(query)}>Show missing</Button>
        <Button size="small" onclick={() => app.attempt(forget)}>Forget…</Button>
      {/snippet}
    </Notice>
  </div>
{/if}

<style>
  .missing {
    padding: var(--space-3) 20px;
    border-bottom: 1px solid var(--border);
  }
</style>
