import Columns from '@lucide/svelte/icons/columns-2';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'compare.open',
    title: 'Compare 2 to 4 photos',
    group: 'View',
    icon: Columns,
    keys: ['C'],
    contextMenu: true,
    enabled: ({ selection }) => selection.count >= 2 && selection.count <= 4,
    run: (app) => (app.view = 'compare'),
  },
];
