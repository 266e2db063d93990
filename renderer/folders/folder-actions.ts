import FolderSearch from '@lucide/svelte/icons/folder-search';
import RefreshCw from '@lucide/svelte/icons/refresh-cw';
import X from '@lucide/svelte/icons/x';
import type { LibraryFolder } from '../../shared/api/folders.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';

export async function addFolders(app: AppState, paths: string[]): Promise<void> {
  const known = app.folders.map(({ id }) => id);
  const added = await call('folders.add', { paths });
  if (added.every(({ id }) => known.includes(id))) {
    app.toasts.show('That folder is already in the library, and is being rescanned.');
  }
}

export async function relocateFolder(app: AppState, folder: LibraryFolder): Promise<void> {
  const path = await app.host.pickFolder(`Where is ${folder.path} now?`);
  if (path !== null) await call('folders.relocate', { id: folder.id, path });
}

async function removeFolder(app: AppState, { id, path }: LibraryFolder): Promise<void> {
  const confirmed = await app.confirm({
    title: 'Remove this folder from the library?',
    text: `The files in ${path} stay exactly as they are. Its photos leave the library and its albums.`,
    action: 'Remove folder',
    danger: true,
  });
  if (confirmed) await call('folders.remove', { id });
}

/** What can be done with a library folder, as menu entries. */
export function folderEntries(app: AppState, folder: LibraryFolder) {
  const actions = [
    { label: 'Rescan', icon: RefreshCw, work: () => call('folders.rescan', { id: folder.id }) },
    { label: 'Relocate…', icon: FolderSearch, work: () => relocateFolder(app, folder) },
    { label: 'Remove from the library…', icon: X, work: () => removeFolder(app, folder) },
  ];
  return actions.map(({ label, icon, work }) => ({ label, icon, run: () => app.attempt(work) }));
}
