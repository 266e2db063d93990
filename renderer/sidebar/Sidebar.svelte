<script lang="ts">
  import Images from '@lucide/svelte/icons/images';
  import AlbumsSection from '../albums/AlbumsSection.svelte';
  import SavedSearchesSection from '../albums/SavedSearchesSection.svelte';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import KeywordsSection from '../keywords/KeywordsSection.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import FacetTree from './FacetTree.svelte';
  import FoldersSection from './FoldersSection.svelte';
  import SidebarSection from './SidebarSection.svelte';

  const app = getApp();
  const everything = new Remote(
    () => call('browse.timeline', { query: '', sort: { by: 'date', descending: true } }),
    ['items'],
  );

  const facets = [
    { facet: 'person', label: 'People', empty: 'No one is named in these photos.' },
    { facet: 'place', label: 'Places', empty: 'These photos have no position.' },
    { facet: 'camera', label: 'Cameras', empty: 'These photos name no camera.' },
    { facet: 'lens', label: 'Lenses', empty: 'These photos name no lens.' },
    { facet: 'rating', label: 'Ratings', empty: 'No photos.' },
    { facet: 'kind', label: 'Kinds', empty: 'No photos.' },
  ] as const;
</script>

<div class="sidebar">
  <button
    type="button"
    class="all"
    aria-current={app.query.trim() === ''}
    onclick={() => (app.query = '')}
  >
    <Images size={15} />
    <span class="words">All photos</span>
    <span class="count numeric">{everything.value?.total.toLocaleString('en')}</span>
  </button>
  <FoldersSection />
  <AlbumsSection />
  <SavedSearchesSection />
  <KeywordsSection />
  <SidebarSection title="Dates">
    <FacetTree facet="date" label="Dates" empty="No photos." />
  </SidebarSection>
  {#each facets as facet (facet.facet)}
    <SidebarSection title={facet.label} folded><FacetTree {...facet} /></SidebarSection>
  {/each}
</div>

<style>
  .sidebar {
    padding: var(--space-2);
  }
  .all {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height);
    margin-bottom: var(--space-2);
    padding: 0 var(--space-2);
    border-radius: var(--radius-md);
    font-weight: 500;
  }
  .all:hover {
    background: var(--hover);
  }
  .all[aria-current='true'] {
    background: var(--accent-soft);
    color: var(--accent-text);
  }
  .words {
    flex: 1;
  }
  .count {
    font-size: var(--text-sm);
    font-weight: 400;
  }
</style>
