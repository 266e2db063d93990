import History from '@lucide/svelte/icons/rotate-ccw-clock';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'history.open',
    title: 'History…',
    group: 'Edit',
    icon: History,
    keys: ['H'],
    run: async (app) => app.sheets.open((await import('./HistorySheet.svelte')).default),
  },
];
