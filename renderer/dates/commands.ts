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
    run: async (app) => app.sheets.open((await import('./DatesSheet.svelte')).default),
  },
];
