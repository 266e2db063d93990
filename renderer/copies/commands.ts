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
    run: async (app) => app.sheets.open((await import('./CopiesSheet.svelte')).default),
  },
];
