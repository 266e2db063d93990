<!-- @component A photo's flag, rating and label, and whether it has keywords and a position. -->
<script lang="ts">
  import type { Tile } from '../../shared/api/browse.ts';

  let { tile }: { tile: Tile } = $props();
</script>

<span class="marks numeric" aria-hidden="true">
  {#if tile.badges.includes('keywords')}<i class="keywords" title="Has keywords"></i>{/if}
  {#if tile.badges.includes('gps')}<i class="gps" title="Has a position"></i>{/if}
  {#if tile.flag}<i class={tile.flag} title={tile.flag === 'pick' ? 'Picked' : 'Rejected'}></i>{/if}
  {#if tile.rating > 0}<span class="rating"><i class="star"></i>{tile.rating}</span>{/if}
  {#if tile.label}<span class="label" style:background="var(--label-{tile.label})"></span>{/if}
</span>

<style>
  .marks,
  .rating {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-1);
  }
  .rating {
    gap: 1px;
    color: var(--text);
    font-weight: 600;
  }
  /* Masks, not components: a fast scroll makes hundreds of these in each frame. */
  i {
    width: 11px;
    height: 11px;
    background: var(--text-muted);
    mask: var(--glyph) center / contain no-repeat;
  }
  .keywords {
    --glyph: url('./glyphs/tag.svg?inline');
  }
  .gps {
    --glyph: url('./glyphs/pin.svg?inline');
  }
  .pick {
    --glyph: url('./glyphs/flag.svg?inline');
    background: var(--text);
  }
  .reject {
    --glyph: url('./glyphs/cross.svg?inline');
    background: var(--danger);
  }
  .star {
    --glyph: url('./glyphs/star.svg?inline');
    background: var(--accent);
  }
  .label {
    width: 9px;
    height: 9px;
    border-radius: 50%;
  }
</style>
