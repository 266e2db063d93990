import ZoomIn from '@lucide/svelte/icons/zoom-in';
import ZoomOut from '@lucide/svelte/icons/zoom-out';
import type { AppState } from '../app/app-state.svelte.ts';
import type { Command } from '../app/command.ts';

const inGrid = (app: AppState) => app.view === 'grid';
const inOverview = (app: AppState) => app.view === 'grid' || app.view === 'map';

export const commands: Command[] = [
  {
    id: 'selection.all',
    title: 'Select all',
    group: 'Edit',
    keys: ['Mod+A'],
    enabled: (app) => inOverview(app) && app.results.total > 0,
    run: (app) => app.selection.selectAll(),
  },
  {
    id: 'selection.none',
    title: 'Select none',
    group: 'Edit',
    keys: ['Mod+D', 'Escape'],
    enabled: (app) => inOverview(app) && app.selection.count > 0,
    run: (app) => app.selection.clear(),
  },
  {
    id: 'grid.larger',
    title: 'Larger thumbnails',
    group: 'View',
    icon: ZoomIn,
    keys: ['+', '='],
    enabled: inGrid,
    run: (app) => app.layout.resizeTiles(2),
  },
  {
    id: 'grid.smaller',
    title: 'Smaller thumbnails',
    group: 'View',
    icon: ZoomOut,
    keys: ['-'],
    enabled: inGrid,
    run: (app) => app.layout.resizeTiles(-2),
  },
];
