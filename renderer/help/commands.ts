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
    run: (app) => app.sheets.load(import('./KeysSheet.svelte')),
  },
  {
    id: 'help.log',
    title: 'Open log',
    group: 'Help',
    icon: ScrollText,
    run: (app) => app.sheets.load(import('./LogSheet.svelte')),
  },
  {
    id: 'help.about',
    title: 'About Lightkeep',
    group: 'Help',
    icon: Info,
    run: (app) => app.sheets.load(import('./AboutDialog.svelte')),
  },
];
