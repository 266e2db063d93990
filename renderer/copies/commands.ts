import Share from '@lucide/svelte/icons/share';
import { hasTarget, type Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'copies.open',
    title: 'Export copies…',
    group: 'File',
    icon: Share,
    keys: ['Mod+Shift+E'],
    contextMenu: true,
    enabled: hasTarget,
    run: (app) => app.sheets.load(import('./CopiesSheet.svelte')),
  },
];
