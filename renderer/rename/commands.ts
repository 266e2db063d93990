import FolderInput from '@lucide/svelte/icons/folder-input';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Trash from '@lucide/svelte/icons/trash';
import { hasSelection, hasTarget, type Command } from '../app/command.ts';
import { deleteSelection } from './deleting.ts';

export const commands: Command[] = [
  {
    id: 'rename.open',
    title: 'Rename…',
    group: 'Tools',
    icon: TextCursorInput,
    keys: ['F2'],
    contextMenu: true,
    enabled: hasTarget,
    run: (app) => app.sheets.load(import('./RenameSheet.svelte')),
  },
  {
    id: 'photos.move',
    title: 'Move to folder…',
    group: 'Photo',
    icon: FolderInput,
    contextMenu: true,
    enabled: hasSelection,
    run: (app) => app.sheets.load(import('./MoveSheet.svelte')),
  },
  {
    id: 'photos.delete',
    title: 'Delete…',
    group: 'Photo',
    icon: Trash,
    keys: ['Delete', 'Mod+Backspace'],
    contextMenu: true,
    enabled: hasSelection,
    run: deleteSelection,
  },
];
