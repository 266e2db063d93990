<!-- @component The keyword tree of the sidebar. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { keywordParent } from '../../shared/keywords.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import { withKeywords, type FacetNode } from '../sidebar/facet-nodes.ts';
  import FacetTree from '../sidebar/FacetTree.svelte';
  import SidebarSection from '../sidebar/SidebarSection.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import type { MenuEntry } from '../ui/menu-entry.ts';
  import Menu from '../ui/Menu.svelte';
  import { Remote } from '../ui/remote.svelte.ts';
  import { deleteKeyword, moveKeyword, renameKeyword } from './tree-edits.ts';

  const app = getApp();
  const vocabulary = new Remote(() => call('keywords.vocabulary', {}), ['collections']);
  const listEntries = $derived(
    app.commands.menu(({ id }) => id === 'keywords.import' || id === 'keywords.export'),
  );

  function menuOf({ key }: FacetNode): MenuEntry[] {
    const disabled = app.selection.count === 0;
    return [
      {
        label: 'Add to selected photos',
        disabled,
        run: () => app.edit({ kind: 'keywords', add: [key] }),
      },
      {
        label: 'Remove from selected photos',
        disabled,
        run: () => app.edit({ kind: 'keywords', remove: [key] }),
      },
      'separator',
      { label: 'Rename, move or merge…', run: () => app.attempt(() => renameKeyword(app, key)) },
      {
        label: 'Move to the top level…',
        disabled: keywordParent(key) === null,
        run: () => app.attempt(() => moveKeyword(app, key, null)),
      },
      { label: 'Delete…', danger: true, run: () => app.attempt(() => deleteKeyword(app, key)) },
    ];
  }
</script>

<SidebarSection title="Keywords">
  {#snippet actions()}
    <Menu entries={listEntries}>
      {#snippet trigger(props)}<IconButton
          {...props}
          icon={Ellipsis}
          size="small"
          label="Keyword lists"
        />{/snippet}
    </Menu>
  {/snippet}
  <FacetTree
    facet="keyword"
    label="Keywords"
    empty="None in these photos. Select some and add one on the right."
    complete={(nodes) => withKeywords(nodes, vocabulary.value ?? [])}
    {menuOf}
    onphotos={({ key }, photos) => app.edit({ kind: 'keywords', add: [key] }, photos)}
    onnest={(node, parent) => app.attempt(() => moveKeyword(app, node.key, parent.key))}
  />
</SidebarSection>
