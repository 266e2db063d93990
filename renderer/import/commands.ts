import Import from '@lucide/svelte/icons/import';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'import.open',
    title: 'Import from a card…',
    group: 'File',
    icon: Import,
    keys: ['Mod+Shift+I'],
    run: (app) => app.sheets.load(import('./ImportSheet.svelte')),
  },
];
