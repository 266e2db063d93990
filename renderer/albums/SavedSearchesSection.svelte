<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app/context.ts';
  import SidebarSection from '../sidebar/SidebarSection.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import SavedSearchList from './SavedSearchList.svelte';

  const app = getApp();
</script>

<SidebarSection title="Saved searches">
  {#snippet actions()}
    <IconButton
      icon={Plus}
      label="Save the current search"
      size="small"
      disabled={!app.commands.isEnabled('search.save')}
      onclick={() => app.commands.run('search.save')}
    />
  {/snippet}
  <SavedSearchList />
</SidebarSection>
