import type { LibraryFolder } from '../../../../shared/api/folders.ts';
import { prefixOf } from '../../scan/paths.ts';
import { mapPaths } from './entry.ts';
import type { Journal } from './journal.ts';

type Root = Pick<LibraryFolder, 'id' | 'path'>;

function rewritePaths(journal: Journal, relocate: (path: string) => string): void {
  journal.db.function('relocated', (path) => (typeof path === 'string' ? relocate(path) : null));
  journal.db.exec(`
    UPDATE trail SET path = relocated(path), moved_to = relocated(moved_to);
    UPDATE OR REPLACE folders SET path = relocated(path);
  `);
  for (const { id } of journal.batches.page(0, -1)) {
    const entries = journal.entriesOf(id);
    for (const entry of entries.all()) {
      mapPaths(entry.work, relocate);
      entries.save([entry]);
    }
  }
}

/** Lets the history follow library folders that were relocated since it was last written. */
export function followRelocations(journal: Journal, folders: readonly Root[]): void {
  const roots = journal.db.prepare<[], Root>('SELECT id, path FROM roots').all();
  const known = new Map(roots.map(({ id, path }) => [id, path]));
  const changed = folders.filter(({ id, path }) => known.get(id) !== path);
  if (changed.length === 0) return;
  const moves = changed.flatMap(({ id, path }) => {
    const from = known.get(id);
    return from === undefined ? [] : [{ from: prefixOf(from), to: prefixOf(path) }];
  });
  function relocate(path: string): string {
    const move = moves.find(({ from }) => path.startsWith(from));
    return move ? move.to + path.slice(move.from.length) : path;
  }
  journal.atOnce(() => {
    if (moves.length > 0) rewritePaths(journal, relocate);
    const remember = journal.db.prepare('INSERT OR REPLACE INTO roots VALUES (?, ?)');
    for (const { id, path } of changed) remember.run(id, path);
  });
}
