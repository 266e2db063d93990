import Copy from '@lucide/svelte/icons/copy';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'duplicates.open',
    title: 'Review duplicates…',
    group: 'Tools',
    icon: Copy,
    run: async (app) => app.sheets.open((await import('./DuplicatesSheet.svelte')).default),
  },
];
