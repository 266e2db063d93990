import LayoutGrid from '@lucide/svelte/icons/layout-grid';
import MapIcon from '@lucide/svelte/icons/map';
import PanelLeft from '@lucide/svelte/icons/panel-left';
import PanelRight from '@lucide/svelte/icons/panel-right';
import Redo from '@lucide/svelte/icons/redo-2';
import Undo from '@lucide/svelte/icons/undo-2';
import type { Command } from './command.ts';

export const commands: Command[] = [
  {
    id: 'edit.undo',
    title: 'Undo',
    group: 'Edit',
    icon: Undo,
    keys: ['Mod+Z'],
    run: (app) => app.undo(),
  },
  {
    id: 'edit.redo',
    title: 'Redo',
    group: 'Edit',
    icon: Redo,
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    run: (app) => app.redo(),
  },
  {
    id: 'view.sidebar',
    title: 'Show or hide the sidebar',
    group: 'View',
    submenu: 'Panels',
    icon: PanelLeft,
    keys: ['Mod+B'],
    run: ({ layout }) => (layout.sidebar = !layout.sidebar),
  },
  {
    id: 'view.inspector',
    title: 'Show or hide the inspector',
    group: 'View',
    submenu: 'Panels',
    icon: PanelRight,
    keys: ['Mod+I'],
    run: ({ layout }) => (layout.inspector = !layout.inspector),
  },
  {
    id: 'view.grid',
    title: 'Grid',
    group: 'View',
    icon: LayoutGrid,
    keys: ['G', 'Escape'],
    enabled: (app) => app.view !== 'grid',
    run: (app) => (app.view = 'grid'),
  },
  {
    id: 'view.map',
    title: 'Map',
    group: 'View',
    icon: MapIcon,
    keys: ['M'],
    enabled: (app) => app.view !== 'map' && app.folders.length > 0,
    run: (app) => (app.view = 'map'),
  },
];
