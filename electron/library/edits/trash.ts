import type { TrashResult } from '../../../shared/api/organise.ts';
import type { Item, ItemFile } from '../../../shared/item.ts';
import { causeOf } from '../runtime/system-error.ts';
import type { Services } from '../services.ts';
import { FileProblem, reportOf } from './disk/file-problem.ts';
import { fileAt, nameAt, requireWritableFolderOf, sameStamp } from './disk/file-state.ts';
import { loanFinder } from './takeout-sharing.ts';

export interface TrashOptions {
  /** Asked under the writers' lock, just before an item goes. A reason keeps it. */
  check?: (item: Item) => Promise<string | null>;
}

/** A file that changed may be another photo than the one that the user saw. */
function requireAsCatalogued(file: ItemFile): void {
  const stats = fileAt(file.path);
  if (stats && !sameStamp(file, stats)) {
    throw new FileProblem(file.path, 'It has changed since the last scan. Scan, and look again.');
  }
  requireWritableFolderOf(file.path);
}

/** The main file goes first, so that a photo which cannot go keeps its sidecars. */
async function trashFiles(paths: readonly string[]): Promise<void> {
  const { default: trash } = await import('trash');
  for (const path of paths) {
    try {
      await trash(path, { glob: false });
    } catch (error) {
      throw new FileProblem(path, `It could not be moved to the trash: ${causeOf(error)}.`);
    }
    if (nameAt(path)) throw new FileProblem(path, 'The system did not move it to the trash.');
  }
}

/** Sends items whole to the system's trash. Where there is no trash, they stay: none is erased. */
export function trashItems(
  { edits, scanner, catalog, tasks }: Services,
  items: Iterable<Pick<Item, 'id'>>,
  { check }: TrashOptions = {},
): Promise<TrashResult> {
  const ids = Array.from(items, ({ id }) => id);
  const result: TrashResult = { trashed: [], failures: [] };
  const loansOf = loanFinder(scanner);

  async function trashItem(item: Item): Promise<void> {
    if (item.status === 'offline' || item.status === 'missing') {
      throw new FileProblem(item.path, `The photo is ${item.status}.`);
    }
    const reason = await check?.(item);
    if (reason) throw new FileProblem(item.path, reason);
    item.files.forEach(requireAsCatalogued);
    // The borrower then owns the JSON, and takes it along if it goes too.
    const lent = loansOf(item).filter(
      ({ borrower }) => borrower !== item.id && catalog.get(borrower) !== null,
    );
    const paths = item.files
      .map(({ path }) => path)
      .filter((path) => !lent.some(({ json }) => json === path));
    try {
      await trashFiles(paths);
    } finally {
      await scanner.refresh(paths.filter((path) => !nameAt(path)));
    }
    result.trashed.push(item.id);
  }

  return edits.exclusively(() =>
    tasks.run('Moving to the trash', async (task) => {
      const release = await scanner.hold();
      try {
        for (const [done, id] of ids.entries()) {
          if (task.signal.aborted) break;
          task.progress(done, ids.length);
          const item = catalog.get(id);
          if (!item) continue;
          await trashItem(item).catch((error: unknown) => {
            result.failures.push(reportOf(error, item.path));
          });
        }
        return result;
      } finally {
        release();
      }
    }),
  );
}
