import type { PlanSummary } from '../../shared/api/edits.ts';
import { pathParts } from '../ui/paths.ts';

export interface FolderLine {
  key: string;
  name: string;
  depth: number;
  /** The photos that go into it, or anywhere below it. */
  count: number;
}

interface Branch {
  parts: string[];
  count: number;
}

function linesBelow(branches: Branch[], level: number, depth: number): FolderLine[] {
  const children = Map.groupBy(branches, ({ parts }) => parts[level]);
  return [...children].flatMap(([name, inside]) => {
    if (name === undefined) return [];
    const key = inside[0]?.parts.slice(0, level + 1).join('/') ?? name;
    const count = inside.reduce((sum, branch) => sum + branch.count, 0);
    return [{ key, name, depth, count }, ...linesBelow(inside, level + 1, depth + 1)];
  });
}

/** A plan's destinations as a tree, from the deepest of `roots` that holds them all. */
export function folderLines(
  destinations: PlanSummary['destinations'],
  roots: readonly string[],
): FolderLine[] {
  const branches = destinations.map(({ path, count }) => ({ parts: pathParts(path), count }));
  const sharedDepth = (parts: string[]) => {
    const fork = parts.findIndex((part, at) => branches.some((other) => other.parts[at] !== part));
    return fork < 0 ? parts.length : fork;
  };
  const holding = roots.map(pathParts).filter((root) => sharedDepth(root) === root.length);
  const top =
    holding.length > 0
      ? Math.max(...holding.map((root) => root.length))
      : sharedDepth(branches[0]?.parts ?? []);
  return linesBelow(branches, Math.max(0, top - 1), 0);
}
