import CommandIcon from '@lucide/svelte/icons/command';
import type { Command } from '../app/command.ts';
import Palette from './Palette.svelte';

export const commands: Command[] = [
  {
    id: 'palette.open',
    title: 'Find a command…',
    group: 'Help',
    icon: CommandIcon,
    keys: ['Mod+P', 'Mod+Shift+P'],
    run: (app) => app.sheets.open(Palette),
  },
];
