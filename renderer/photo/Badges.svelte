<!-- @component What kind of item a tile is, and what is wrong with it, over its picture. -->
<script lang="ts">
  import type { Tile } from '../../shared/api/browse.ts';
  import { playingTime } from './date-text.ts';

  let { tile }: { tile: Tile } = $props();

  const statuses = { offline: 'Offline', missing: 'Missing', unreadable: 'Unreadable' };
</script>

<div class="badges numeric">
  {#if tile.status !== 'ok'}<span class={tile.status}>{statuses[tile.status]}</span>{/if}
  {#if tile.kind === 'video'}
    <span class="video">{tile.duration ? playingTime(Math.max(tile.duration, 1)) : 'Video'}</span>
  {:else if tile.kind === 'raw'}
    <span>RAW</span>
  {:else if tile.badges.includes('raw')}
    <span>+RAW</span>
  {/if}
  {#if tile.badges.includes('live')}<span>LIVE</span>{/if}
</div>

<style>
  .badges {
    position: absolute;
    inset: 2px auto auto 2px;
    display: flex;
    gap: 3px;
  }
  span {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    padding: 1px 5px;
    border-radius: var(--radius-sm);
    background: var(--scrim);
    color: var(--on-scrim);
    font-size: 10px;
    font-weight: 600;
  }
  .video::before {
    width: 6px;
    height: 8px;
    background: currentcolor;
    clip-path: polygon(0 0, 100% 50%, 0 100%);
    content: '';
  }
  .missing,
  .unreadable {
    background: var(--danger);
    color: var(--on-accent);
  }
</style>
