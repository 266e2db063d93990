<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { getApp } from '../app/context.ts';
  import SidebarSection from '../sidebar/SidebarSection.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import AlbumTree from './AlbumTree.svelte';

  const app = getApp();
</script>

<SidebarSection title="Albums">
  {#snippet actions()}
    <IconButton
      icon={Plus}
      label="New album"
      size="small"
      onclick={() => app.commands.run('albums.create')}
    />
  {/snippet}
  <AlbumTree />
</SidebarSection>
