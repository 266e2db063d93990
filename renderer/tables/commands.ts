import FileInput from '@lucide/svelte/icons/file-input';
import Table from '@lucide/svelte/icons/table';
import { hasTarget, type Command } from '../app/command.ts';

export const commands: Command[] = [
  {
    id: 'tables.export',
    title: 'Export a table…',
    group: 'File',
    icon: Table,
    enabled: hasTarget,
    run: (app) => app.sheets.load(import('./ExportSheet.svelte')),
  },
  {
    id: 'tables.load',
    title: 'Load metadata from a table…',
    group: 'File',
    icon: FileInput,
    drops: ['csv', 'tsv'],
    enabled: (app) => app.folders.length > 0,
    run: (app, dropped) => app.sheets.load(import('./LoadSheet.svelte'), { dropped: dropped?.[0] }),
  },
];
