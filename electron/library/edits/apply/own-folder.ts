import { join } from 'node:path';
import { termFor } from '../../../../shared/query/terms.ts';
import type { Folders } from './folders.ts';
import type { Run } from './run.ts';

/** Photos that a batch takes outside the library's folders bring their destination into it. */
export async function addOwnFolder({ batch, services }: Run, folders: Folders): Promise<void> {
  const { libraryFolder } = batch;
  if (libraryFolder === null || services.scanner.folderOf(libraryFolder) !== null) return;
  // If it cannot be made, each file fails with the reason.
  const problems = await folders.makeFor([join(libraryFolder, 'photo')]);
  if (problems.size === 0) await services.scanner.addFolders([libraryFolder]);
}

/** Once it holds no photo, it would only show as empty or offline. */
export async function dropOwnFolder({ batch, services, entries }: Run): Promise<void> {
  const folder = services.scanner.folders().find(({ path }) => path === batch.libraryFolder);
  if (!folder || entries.countsByKind(['applied']).size > 0) return;
  if (services.catalog.count(termFor('folder', folder.path)) === 0) {
    await services.scanner.removeFolder(folder.id);
  }
}
