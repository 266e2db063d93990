<!-- @component The sidebar's tree: one tab stop, arrow keys, a context menu, and drag and drop. -->
<script lang="ts" generics="Node extends TreeNode<Node>">
  import { SvelteMap } from 'svelte/reactivity';
  import type { Selection } from '../../shared/selection.ts';
  import { carriesPhotos, draggedPhotos } from '../app/photo-drag.ts';
  import ContextMenu from '../ui/ContextMenu.svelte';
  import type { MenuEntry } from '../ui/menu-entry.ts';
  import { visibleRows, type TreeNode, type TreeRow } from './tree-rows.ts';
  import TreeLine from './TreeLine.svelte';

  interface Props {
    label: string;
    nodes: Node[];
    isActive: (node: Node) => boolean;
    /** `adding` is a click with Ctrl, Cmd or Shift. */
    onactivate: (node: Node, adding: boolean) => void;
    menuOf: (node: Node) => MenuEntry[];
    /** How many levels start unfolded. */
    unfolded?: number;
    onphotos?: (node: Node, photos: Selection) => unknown;
    /** Lets a node be dragged onto another. */
    onnest?: (node: Node, parent: Node) => unknown;
  }

  let {
    label,
    nodes,
    isActive,
    onactivate,
    menuOf,
    unfolded = 0,
    onphotos,
    onnest,
  }: Props = $props();

  const [firstLimit, limitStep] = [12, 200];
  const expanded = new SvelteMap<string, boolean>();
  const limits = new SvelteMap<string | null, number>();
  const limitOf = (parent: string | null) => limits.get(parent) ?? firstLimit;
  const rows = $derived(
    visibleRows(nodes, {
      isExpanded: (key, depth) => expanded.get(key) ?? depth < unfolded,
      limitOf,
    }),
  );

  let element: HTMLElement;
  let focusKey = $state<string | null>(null);
  let dropKey = $state<string | null>(null);
  let dragged: Node | null = null;
  const current = $derived(rows.find(({ key }) => key === focusKey) ?? rows[0]);

  function focusAt(index: number) {
    const line = element.children[index];
    if (line instanceof HTMLElement) line.focus();
  }

  function activate(row: TreeRow<Node>, event: MouseEvent | KeyboardEvent) {
    if (row.kind === 'node')
      return onactivate(row.node, event.ctrlKey || event.metaKey || event.shiftKey);
    focusAt(rows.indexOf(row) - 1);
    limits.set(row.parent, limitOf(row.parent) + limitStep);
  }

  function handleKey(event: KeyboardEvent, row: TreeRow<Node>, index: number) {
    const isOpen = row.kind === 'node' && row.expanded;
    if (event.key === 'ArrowDown' || (event.key === 'ArrowRight' && isOpen)) focusAt(index + 1);
    else if (event.key === 'ArrowUp') focusAt(index - 1);
    else if (event.key === 'Home') focusAt(0);
    else if (event.key === 'End') focusAt(rows.length - 1);
    else if (event.key === 'ArrowRight') expanded.set(row.key, true);
    else if (event.key === 'ArrowLeft' && isOpen) expanded.set(row.key, false);
    else if (event.key === 'ArrowLeft') focusAt(rows.findIndex(({ key }) => key === row.parent));
    else if (event.key === 'Enter' || event.key === ' ') activate(row, event);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function dragOver(event: DragEvent, row: TreeRow<Node>) {
    const accepted = dragged ? dragged.key !== row.key : onphotos && carriesPhotos(event);
    if (row.kind !== 'node' || !accepted) return;
    event.preventDefault();
    dropKey = row.key;
  }

  function drop(event: DragEvent, row: TreeRow<Node>) {
    if (row.kind !== 'node' || dropKey !== row.key) return;
    event.preventDefault();
    dropKey = null;
    const photos = draggedPhotos(event);
    if (photos) onphotos?.(row.node, photos);
    else if (dragged) onnest?.(dragged, row.node);
    dragged = null;
  }

  function startDrag(event: DragEvent, row: TreeRow<Node>) {
    if (row.kind !== 'node') return;
    dragged = row.node;
    event.dataTransfer?.setData('application/x-lightkeep-node', row.key);
  }
</script>

<ContextMenu entries={current?.kind === 'node' ? menuOf(current.node) : []}>
  <div role="tree" aria-label={label} aria-multiselectable="true" bind:this={element}>
    {#each rows as row, index (row.key)}
      <TreeLine
        {row}
        active={row.kind === 'node' && isActive(row.node)}
        dropping={dropKey === row.key}
        ontwist={(open) => expanded.set(row.key, open)}
        tabindex={row === current ? 0 : -1}
        draggable={onnest !== undefined && row.kind === 'node'}
        onfocus={() => (focusKey = row.key)}
        oncontextmenu={(event) =>
          row.kind === 'node' ? (focusKey = row.key) : event.stopPropagation()}
        onclick={(event) => activate(row, event)}
        onkeydown={(event) => handleKey(event, row, index)}
        ondragstart={(event) => startDrag(event, row)}
        ondragend={() => (dragged = null)}
        ondragover={(event) => dragOver(event, row)}
        ondragleave={() => (dropKey = null)}
        ondrop={(event) => drop(event, row)}
      />
    {/each}
  </div>
</ContextMenu>
