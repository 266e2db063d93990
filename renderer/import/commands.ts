import Import from '@lucide/svelte/icons/import';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'import.open',
    title: 'Import from a card…',
    group: 'File',
    icon: Import,
    keys: ['Mod+Shift+I'],
    run: async (app) => app.sheets.open((await import('./ImportSheet.svelte')).default),
  },
];
