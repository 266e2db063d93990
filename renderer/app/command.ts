import type { Icon } from '../ui/icon.ts';
import type { AppState } from './app-state.svelte.ts';

export const commandGroups = ['File', 'Edit', 'Photo', 'Tools', 'View', 'Help'] as const;

/**
 * Something that the user can ask for. A feature exports `commands: Command[]` from its
 * `commands.ts`; the shortcuts, the palette and every menu are made from those.
 */
export interface Command {
  /** `feature.verb` */
  id: string;
  /** Ends in … where it opens a sheet or a dialog. */
  title: string;
  group: (typeof commandGroups)[number];
  /** Commands that name the same submenu are listed together under it. */
  submenu?: string;
  icon?: Icon;
  /** Such as `Mod+Shift+K`, `P` or `Delete`. The first is the one that menus show. */
  keys?: string[];
  /** Whether it is in the menu of a right-click on a photo. */
  contextMenu?: boolean;
  /** Extensions, without dots. Such files, dropped on the window, reach `run` as paths. */
  drops?: string[];
  /** Whether this host has the command at all. */
  available?: (app: AppState) => boolean;
  enabled?: (app: AppState) => boolean;
  /** What it throws, or rejects with, is shown to the user. */
  run: (app: AppState, dropped?: string[]) => unknown;
}

export const hasSelection = (app: AppState) => app.selection.count > 0;
export const hasTarget = (app: AppState) => app.target.count > 0;
