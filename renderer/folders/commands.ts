import FileX from '@lucide/svelte/icons/file-x';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import RefreshCw from '@lucide/svelte/icons/refresh-cw';
import Sparkles from '@lucide/svelte/icons/sparkles';
import { addTerm } from '../../shared/query/terms.ts';
import { counted } from '../../shared/wording.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import { hasTarget, type Command } from '../app/command.ts';
import { addFolders } from './folder-actions.ts';

async function countMissing({ target: { selection } }: AppState): Promise<number> {
  const among = async (query: string, ids: number[] = []) =>
    (await call('browse.among', { query, ids })).length;
  if ('ids' in selection) return among('is:missing', selection.ids);
  const query = addTerm(selection.query, 'is:missing');
  const { total } = await call('browse.timeline', {
    query,
    sort: { by: 'date', descending: true },
  });
  return total - (await among(query, selection.except));
}

async function forgetMissing(app: AppState): Promise<void> {
  const { selection } = app.target;
  const count = await app.sheets.preparing(countMissing(app));
  if (count === 0) return app.toasts.show('None of these photos is missing.');
  const confirmed = await app.confirm({
    title: `Forget ${counted(count, 'missing photo')}?`,
    text: 'Their files are no longer where they were. They leave the library and its albums; no file is touched.',
    action: `Forget ${counted(count, 'photo')}`,
    danger: true,
  });
  if (!confirmed) return;
  const forgotten = await call('items.forgetMissing', { selection });
  app.toasts.show(`Forgot ${counted(forgotten, 'missing photo')}`);
}

export const commands: Command[] = [
  {
    id: 'folders.add',
    title: 'Add a folder…',
    group: 'File',
    icon: FolderPlus,
    keys: ['Mod+O'],
    async run(app) {
      call('folders.prepare', {}).catch((error: unknown) => app.toasts.fail(error));
      const path = await app.host.pickFolder('Add a folder of photos');
      if (path !== null) await addFolders(app, [path]);
    },
  },
  {
    id: 'folders.rescan',
    title: 'Rescan all folders',
    group: 'File',
    icon: RefreshCw,
    enabled: (app) => app.folders.length > 0,
    run: () => call('folders.rescan', {}),
  },
  {
    id: 'folders.forget-missing',
    title: 'Forget missing photos…',
    group: 'File',
    icon: FileX,
    enabled: hasTarget,
    run: forgetMissing,
  },
  {
    id: 'folders.add-sample',
    title: 'Add the sample library',
    group: 'Help',
    icon: Sparkles,
    run: () => call('sample.create', {}),
  },
];
