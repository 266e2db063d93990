<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down-wide-narrow';
  import ArrowUp from '@lucide/svelte/icons/arrow-up-narrow-wide';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import MapIcon from '@lucide/svelte/icons/map';
  import type { Sort } from '../../shared/api/browse.ts';
  import FilterChips from '../search/FilterChips.svelte';
  import Button from '../ui/Button.svelte';
  import type { MenuEntry } from '../ui/menu-entry.ts';
  import Menu from '../ui/Menu.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Slider from '../ui/Slider.svelte';
  import { getApp } from './context.ts';
  import { tileSizes } from './layout.svelte.ts';

  const app = getApp();

  const orders: { by: Sort['by']; label: string; down: string; up: string }[] = [
    { by: 'date', label: 'Date taken', down: 'Newest first', up: 'Oldest first' },
    { by: 'name', label: 'Name', down: 'Z to A', up: 'A to Z' },
    { by: 'rating', label: 'Rating', down: 'Highest first', up: 'Lowest first' },
    { by: 'size', label: 'File size', down: 'Largest first', up: 'Smallest first' },
    { by: 'added', label: 'Date added', down: 'Newest first', up: 'Oldest first' },
  ];
  const order = $derived(orders.find(({ by }) => by === app.sort.by));
  const entries: MenuEntry[] = $derived([
    ...orders.map(({ by, label }) => ({
      label,
      checked: by === app.sort.by,
      run: () => (app.sort = { by, descending: by !== 'name' }),
    })),
    'separator',
    ...[true, false].map((descending) => ({
      label: (descending ? order?.down : order?.up) ?? '',
      checked: descending === app.sort.descending,
      run: () => (app.sort = { ...app.sort, descending }),
    })),
  ]);
</script>

<div class="bar">
  <div class="filters"><FilterChips /></div>
  {#if app.view !== 'map'}
    <Menu {entries} align="end">
      {#snippet trigger(props)}
        <Button {...props} variant="ghost" icon={app.sort.descending ? ArrowDown : ArrowUp}>
          <span class="visually-hidden">Sort by</span>
          {order?.label}
        </Button>
      {/snippet}
    </Menu>
    <div class="size" title="Thumbnail size">
      <Slider label="Thumbnail size" bind:value={app.layout.tileSize} {...tileSizes} />
    </div>
  {/if}
  <Segmented
    label="View"
    bind:value={app.view}
    options={[
      { value: 'grid', label: 'Grid', icon: LayoutGrid },
      { value: 'map', label: 'Map', icon: MapIcon },
    ]}
  />
</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: 44px;
    padding: var(--space-1) var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  .filters {
    flex: 1;
    min-width: 0;
  }
  .size {
    display: flex;
    flex: none;
    width: 88px;
  }
</style>
