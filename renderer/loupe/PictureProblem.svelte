<!-- @component Why a photo has no picture, or only an old or partial one. -->
<script lang="ts">
  import ImageOff from '@lucide/svelte/icons/image-off';
  import type { Tile } from '../../shared/api/browse.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { Remote } from '../ui/remote.svelte.ts';

  let { tile, drawn }: { tile: Tile; drawn: boolean } = $props();
  const app = getApp();

  const subject = $derived(`${tile.status} ${drawn}`);
  const id = $derived(tile.id);
  const problem = new Remote(() => subject && call('previews.problem', { id }));
  const action = $derived(
    tile.status === 'missing'
      ? app.commands.get('folders.forget-missing')
      : app.commands.get(app.host.desktop ? 'photo.open-outside' : 'photo.copy-path'),
  );
</script>

{#if !drawn}
  <div class="whole">
    <EmptyState
      icon={ImageOff}
      title="{tile.name} cannot be shown"
      text={problem.value ?? problem.failure?.message}
    >
      {#if action}<Button onclick={() => app.commands.run(action.id)}>{action.title}</Button>{/if}
    </EmptyState>
  </div>
{:else if problem.value}
  <div class="note"><Notice tone="warning">{problem.value}</Notice></div>
{/if}

<style>
  .whole {
    position: absolute;
    inset: 0;
    background: var(--canvas);
  }
  .note {
    position: absolute;
    inset: var(--space-2) var(--space-2) auto;
    width: fit-content;
    margin: auto;
    border-radius: var(--radius-md);
    background: var(--raised);
  }
</style>
