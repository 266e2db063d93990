<!-- @component One facet of the result. A click edits the query. -->
<script lang="ts">
  import type { FacetName } from '../../shared/api/browse.ts';
  import { addTerm, hasTerm, removeTerm, replaceTerm } from '../../shared/query/terms.ts';
  import type { Selection } from '../../shared/selection.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import { separated, type MenuEntry } from '../ui/menu-entry.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import { facetNodes, type FacetNode } from './facet-nodes.ts';
  import Tree from './Tree.svelte';

  interface Props {
    facet: FacetName;
    label: string;
    /** Shown while there is nothing to list. */
    empty: string;
    unfolded?: number;
    complete?: (nodes: FacetNode[]) => FacetNode[];
    menuOf?: (node: FacetNode) => MenuEntry[];
    onphotos?: (node: FacetNode, photos: Selection) => unknown;
    onnest?: (node: FacetNode, parent: FacetNode) => unknown;
  }

  let { facet, label, empty, complete = (nodes) => nodes, menuOf, ...rest }: Props = $props();

  const app = getApp();
  // Without the facet's own terms, so that each count is what a click on its line would show.
  const query = $derived(replaceTerm(app.results.query, facet, null));
  const values = new Remote(() => call('browse.facet', { query, facet }), ['items']);
  const nodes = $derived(complete(facetNodes(values.value ?? [])));
  const isActive = ({ term }: FacetNode) => hasTerm(app.results.query, term);

  function activate(node: FacetNode, adding: boolean) {
    if (isActive(node)) app.query = removeTerm(app.results.query, node.term);
    else app.query = addTerm(adding ? app.results.query : query, node.term);
  }

  function entriesOf(node: FacetNode): MenuEntry[] {
    const filters = [
      { label: 'Show only these', run: () => (app.query = node.term) },
      { label: 'Narrow to these', run: () => (app.query = addTerm(app.results.query, node.term)) },
      {
        label: 'Leave these out',
        run: () => (app.query = addTerm(removeTerm(app.results.query, node.term), `-${node.term}`)),
      },
    ];
    return separated(filters, menuOf?.(node) ?? []);
  }
</script>

{#if values.failure}
  <p class="kit-hint" role="alert">{values.failure.message}</p>
{:else if nodes.length > 0}
  <Tree {label} {nodes} {isActive} onactivate={activate} menuOf={entriesOf} {...rest} />
{:else if !values.loading}
  <p class="kit-hint">{empty}</p>
{/if}
