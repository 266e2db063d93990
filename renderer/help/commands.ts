import Info from '@lucide/svelte/icons/info';
import Keyboard from '@lucide/svelte/icons/keyboard';
import ScrollText from '@lucide/svelte/icons/scroll-text';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'help.keys',
    title: 'Keyboard shortcuts',
    group: 'Help',
    icon: Keyboard,
    keys: ['?'],
    run: async (app) => app.sheets.open((await import('./KeysSheet.svelte')).default),
  },
  {
    id: 'help.log',
    title: 'Open log',
    group: 'Help',
    icon: ScrollText,
    run: async (app) => app.sheets.open((await import('./LogSheet.svelte')).default),
  },
  {
    id: 'help.about',
    title: 'About Lightkeep',
    group: 'Help',
    icon: Info,
    run: async (app) => app.sheets.open((await import('./AboutDialog.svelte')).default),
  },
];
