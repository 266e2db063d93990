<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Selection } from '../../shared/selection.ts';
  import { getApp } from '../app/context.ts';
  import { folderEntries } from '../folders/folder-actions.ts';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuEntry } from '../ui/menu-entry.ts';
  import { withFolders, type FacetNode } from './facet-nodes.ts';
  import FacetTree from './FacetTree.svelte';
  import SidebarSection from './SidebarSection.svelte';

  const app = getApp();

  function moveTo({ key }: FacetNode, photos: Selection) {
    return app.edit({ kind: 'move', to: key }, photos);
  }

  function menuOf(node: FacetNode): MenuEntry[] {
    const folder = app.folders.find(({ path }) => path === node.key);
    const move = {
      label: 'Move selected photos here',
      disabled: app.selection.count === 0,
      run: () => moveTo(node, app.selection.value),
    };
    return [move, ...(folder ? folderEntries(app, folder) : [])];
  }
</script>

<SidebarSection title="Folders">
  {#snippet actions()}
    <IconButton
      icon={Plus}
      size="small"
      label="Add a folder"
      onclick={() => app.commands.run('folders.add')}
    />
  {/snippet}
  <FacetTree
    facet="folder"
    label="Folders"
    empty="No folders yet."
    unfolded={1}
    complete={(nodes) => withFolders(nodes, app.folders)}
    {menuOf}
    onphotos={moveTo}
  />
</SidebarSection>
