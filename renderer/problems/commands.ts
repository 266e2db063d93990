import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'problems.open',
    title: 'Problems…',
    group: 'View',
    icon: TriangleAlert,
    run: (app) => app.sheets.load(import('./ProblemsSheet.svelte')),
  },
];
