import type { FacetValue } from '../../shared/api/browse.ts';
import type { LibraryFolder } from '../../shared/api/folders.ts';
import { keywordLevels, keywordSeparator } from '../../shared/keywords.ts';
import { termFor } from '../../shared/query/terms.ts';
import { fileNameOf } from '../ui/paths.ts';
import type { TreeNode } from './tree-rows.ts';

/** Its key is the facet's value. */
export interface FacetNode extends TreeNode<FacetNode> {
  term: string;
}

const collator = new Intl.Collator('en', { numeric: true });

export function facetNodes(values: FacetValue[]): FacetNode[] {
  return values.map(({ value, label, term, count, children }) => ({
    key: value,
    label,
    term,
    count,
    children: facetNodes(children),
  }));
}

function sortedByLabel(nodes: FacetNode[]): FacetNode[] {
  return nodes
    .map((node) => ({ ...node, children: sortedByLabel(node.children) }))
    .sort((a, b) => collator.compare(a.label, b.label));
}

/** Adds keywords that no photo of the result has, so that photos can be dragged onto them. */
export function withKeywords(nodes: FacetNode[], keywords: string[]): FacetNode[] {
  const top = structuredClone(nodes);
  const everyNode = (level: FacetNode[]): FacetNode[] =>
    level.flatMap((node) => [node, ...everyNode(node.children)]);
  const byKey = new Map(everyNode(top).map((node) => [node.key, node]));
  for (const levels of keywords.map(keywordLevels)) {
    let siblings = top;
    for (const [depth, label] of levels.entries()) {
      const key = levels.slice(0, depth + 1).join(keywordSeparator);
      const node = byKey.get(key) ?? {
        key,
        label,
        term: termFor('keyword', key),
        count: 0,
        children: [],
      };
      if (!byKey.has(key)) siblings.push(node);
      byKey.set(key, node);
      siblings = node.children;
    }
  }
  return sortedByLabel(top);
}

/** Every library folder, also one with nothing in the result. */
export function withFolders(nodes: FacetNode[], folders: LibraryFolder[]): FacetNode[] {
  return folders.map(({ path, online }) => {
    const label = online ? fileNameOf(path) : `${fileNameOf(path)} (offline)`;
    const empty = { key: path, term: termFor('folder', path), count: 0, children: [] };
    return { ...(nodes.find(({ key }) => key === path) ?? empty), label, title: path };
  });
}
