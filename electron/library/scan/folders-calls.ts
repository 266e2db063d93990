import type { Handlers } from '../../../shared/api/declaration.ts';
import type { foldersContract } from '../../../shared/api/folders.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Services } from '../services.ts';

export function foldersCalls(services: Services): Handlers<typeof foldersContract> {
  const { scanner, previews, metadata, places } = services;
  return {
    'folders.list': () => scanner.folders(),
    async 'folders.prepare'() {
      previews.warm();
      await metadata.warm();
      places.warm();
    },
    async 'folders.add'({ paths }) {
      const folders = await scanner.addFolders(paths);
      scanner.scanInBackground(folders);
      return folders;
    },
    'folders.remove': ({ id }) => scanner.removeFolder(id),
    async 'folders.relocate'({ id, path }) {
      const folder = await scanner.relocateFolder(id, path);
      scanner.scanInBackground([folder]);
      return folder;
    },
    'folders.rescan'({ id }) {
      const chosen = scanner.folders().filter((folder) => id === undefined || folder.id === id);
      if (id !== undefined && chosen.length === 0) {
        throw new Failure('not-found', 'That folder is no longer in the library.');
      }
      scanner.scanInBackground(chosen);
    },
    'items.forgetMissing': ({ selection }) => scanner.forgetMissing(selection),
    'problems.list'({ offset, limit }) {
      const unread = scanner.problems();
      const listed = new Set(unread.map(({ path }) => path));
      const all = [...unread, ...previews.problems().filter(({ path }) => !listed.has(path))];
      return { total: all.length, problems: all.slice(offset, offset + limit) };
    },
    'problems.retry': () => scanner.retryProblems(),
  };
}
