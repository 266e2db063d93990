import Maximize from '@lucide/svelte/icons/maximize-2';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'loupe.open',
    title: 'Open in the loupe',
    group: 'View',
    icon: Maximize,
    keys: ['E', 'Enter'],
    contextMenu: true,
    enabled: (app) => app.view !== 'loupe' && app.results.total > 0,
    run(app) {
      if (app.selection.focus === null) app.cursor.move(() => app.results.inView.start);
      app.cursor.inTurn(() => void (app.view = 'loupe'));
    },
  },
];
