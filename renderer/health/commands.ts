import HeartPulse from '@lucide/svelte/icons/heart-pulse';
import type { Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'health.open',
    title: 'Archive health…',
    group: 'Tools',
    icon: HeartPulse,
    run: (app) => app.sheets.load(import('./HealthSheet.svelte')),
  },
];
