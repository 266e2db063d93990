import Settings from '@lucide/svelte/icons/settings';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'settings.open',
    title: 'Settings…',
    group: 'File',
    icon: Settings,
    keys: ['Mod+,'],
    run: (app) => app.sheets.load(import('./SettingsSheet.svelte')),
  },
];
