import Copy from '@lucide/svelte/icons/copy';
import ExternalLink from '@lucide/svelte/icons/external-link';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import type { ItemId } from '../../shared/item.ts';
import { call } from '../api/client.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import type { Command } from '../app/command.ts';
import { markingCommands } from './marking.ts';

function onFocused(run: (app: AppState, id: ItemId) => unknown) {
  return {
    group: 'File',
    contextMenu: true,
    enabled: ({ selection }) => selection.focus !== null,
    run: (app) => app.selection.focus !== null && run(app, app.selection.focus),
  } satisfies Partial<Command>;
}

const onDesktop = (app: AppState) => app.host.desktop !== null;

export const commands: Command[] = [
  ...markingCommands,
  {
    id: 'photo.show-in-folder',
    title: 'Show in folder',
    icon: FolderOpen,
    available: onDesktop,
    ...onFocused((app, id) => app.host.desktop?.showInFolder(id)),
  },
  {
    id: 'photo.open-outside',
    title: 'Open in default app',
    icon: ExternalLink,
    available: onDesktop,
    ...onFocused((app, id) => app.host.desktop?.openInDefaultApp(id)),
  },
  {
    id: 'photo.copy-path',
    title: 'Copy path',
    icon: Copy,
    ...onFocused(async (app, id) => {
      const { path } = await call('items.get', { id });
      await navigator.clipboard.writeText(path);
      app.toasts.show({ text: 'Path copied', detail: path });
    }),
  },
];
