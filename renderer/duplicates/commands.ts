import Copy from '@lucide/svelte/icons/copy';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'duplicates.open',
    title: 'Find duplicates…',
    group: 'Tools',
    icon: Copy,
    run: (app) => app.sheets.load(import('./DuplicatesSheet.svelte')),
  },
];
