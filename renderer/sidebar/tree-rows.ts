import type { Icon } from '../ui/icon.ts';

export interface TreeNode<Node> {
  /** Unique in its tree. */
  key: string;
  label: string;
  /** The tooltip; the label by default. */
  title?: string;
  count?: number;
  icon?: Icon;
  children: Node[];
}

/** A visible line: a node, or the "Show more" that ends a long list. */
export type TreeRow<Node> = { key: string; depth: number; parent: string | null } & (
  { kind: 'node'; node: Node; expanded: boolean } | { kind: 'more'; hidden: number }
);

export interface Unfolding {
  isExpanded(key: string, depth: number): boolean;
  /** How many children of that node, or of the root, are on show. */
  limitOf(parent: string | null): number;
}

export function visibleRows<Node extends TreeNode<Node>>(
  nodes: Node[],
  unfolding: Unfolding,
  parent: string | null = null,
  depth = 0,
): TreeRow<Node>[] {
  const limit = unfolding.limitOf(parent);
  // "Show 1 more" would take the room of the line that it hides.
  const shown = nodes.length > limit + 1 ? nodes.slice(0, limit) : nodes;
  const rows = shown.flatMap((node): TreeRow<Node>[] => {
    const expanded = node.children.length > 0 && unfolding.isExpanded(node.key, depth);
    const below = expanded ? visibleRows(node.children, unfolding, node.key, depth + 1) : [];
    return [{ kind: 'node', key: node.key, depth, parent, node, expanded }, ...below];
  });
  const hidden = nodes.length - shown.length;
  return hidden > 0 ? [...rows, { kind: 'more', key: `\0${parent}`, depth, parent, hidden }] : rows;
}
