import type { Problem } from '../../../shared/api/folders.ts';
import { roleByName } from './file-kinds.ts';
import type { FileRow } from './file-table.ts';
import { pathOf, type Ledger } from './ledger.ts';

/** Nothing is taken from a companion, and a JSON that belongs to no photo is not ours. */
function matters({ name, itemId }: FileRow): boolean {
  return itemId !== null && roleByName(name) !== 'companion';
}

/** The files and directories that could not be read, by path. */
export function readProblems({ files, directories }: Ledger): Problem[] {
  const unreadable = files
    .unreadable()
    .filter(matters)
    .map((row) => ({ path: pathOf(row), reason: row.problem ?? '', itemId: row.itemId }));
  const obstacles = directories.obstacles().map((obstacle) => ({ ...obstacle, itemId: null }));
  const byPath = new Map([...unreadable, ...obstacles].map((problem) => [problem.path, problem]));
  return [...byPath.values()]
    .map((problem): Problem => ({ ...problem, stage: 'read' }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}
