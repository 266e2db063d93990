import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import { call } from '../api/client.ts';
import { hasSelection, hasTarget, type Command } from '../app/command.ts';
import { copiedPhoto } from './copied-photo.svelte.ts';

export const commands: Command[] = [
  {
    id: 'metadata.open',
    title: 'Metadata and presets…',
    group: 'Tools',
    icon: TextCursorInput,
    contextMenu: true,
    enabled: hasTarget,
    run: (app) => app.sheets.load(import('./MetadataSheet.svelte')),
  },
  {
    id: 'metadata.copy',
    title: 'Copy metadata',
    group: 'Edit',
    keys: ['Mod+Shift+C'],
    contextMenu: true,
    enabled: (app) => app.selection.focus !== null,
    run(app) {
      copiedPhoto.id = app.selection.focus;
      app.toasts.show({
        text: 'Metadata copied',
        detail: `Select other photos, then paste it with ${app.commands.shortcut('metadata.paste')}.`,
      });
    },
  },
  {
    id: 'metadata.paste',
    title: 'Paste metadata…',
    group: 'Edit',
    keys: ['Mod+Shift+V'],
    contextMenu: true,
    enabled: (app) => copiedPhoto.id !== null && hasSelection(app),
    async run(app) {
      if (copiedPhoto.id === null) return;
      const source = await app.sheets.preparing(call('items.get', { id: copiedPhoto.id }));
      await app.sheets.load(import('./PasteSheet.svelte'), { source });
    },
  },
];
