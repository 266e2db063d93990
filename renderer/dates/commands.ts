import CalendarClock from '@lucide/svelte/icons/calendar-clock';
import { hasTarget, type Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'dates.open',
    title: 'Dates…',
    group: 'Tools',
    icon: CalendarClock,
    keys: ['Mod+Shift+D'],
    contextMenu: true,
    enabled: hasTarget,
    run: (app) => app.sheets.load(import('./DatesSheet.svelte')),
  },
];
