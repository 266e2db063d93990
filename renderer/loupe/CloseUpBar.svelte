<!-- @component The bar over the loupe and over compared photos. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import CommandButton from '../app/CommandButton.svelte';
  import { getApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { Viewer } from './viewer.svelte.ts';

  /** Without a viewer there is nothing to zoom or turn. */
  let { viewer, children }: { viewer?: Viewer; children: Snippet } = $props();
  const app = getApp();
</script>

<div class="bar">
  <IconButton
    icon={ArrowLeft}
    label="Back to the grid"
    shortcut="Esc"
    onclick={() => (app.view = 'grid')}
  />
  {@render children()}
  {#if viewer}
    {@const percent = Math.round((viewer.framing?.scaleOf(viewer.zoom) ?? 1) * 100)}
    <div class="buttons">
      <CommandButton id="rotate.left" />
      <CommandButton id="rotate.right" />
      <Button
        variant="ghost"
        icon={viewer.zoom.factor > 1 ? ZoomOut : ZoomIn}
        disabled={!viewer.framing}
        onclick={viewer.toggle}
      >
        <span class="visually-hidden">Zoom:</span>
        <span class="scale numeric">{viewer.zoom.factor > 1 ? `${percent}%` : 'Fit'}</span>
      </Button>
    </div>
  {/if}
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 44px;
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
  .buttons {
    display: flex;
  }
  .scale {
    min-width: 36px;
  }
</style>
