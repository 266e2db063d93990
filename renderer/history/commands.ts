import History from '@lucide/svelte/icons/rotate-ccw-clock';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'history.open',
    title: 'History…',
    group: 'Edit',
    icon: History,
    keys: ['H'],
    run: (app) => app.sheets.load(import('./HistorySheet.svelte')),
  },
];
