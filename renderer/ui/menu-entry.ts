import type { Icon } from './icon.ts';

interface Line {
  label: string;
  icon?: Icon;
  disabled?: boolean;
}

interface MenuAction extends Line {
  run: () => unknown;
  /** Shown at the end of the line: its keys, or an example. */
  shortcut?: string;
  checked?: boolean;
  danger?: boolean;
}

interface Submenu extends Line {
  entries: MenuEntry[];
}

export type MenuEntry = MenuAction | Submenu | 'separator';

/** Puts a separator between the groups that hold something. */
export function separated(...groups: MenuEntry[][]): MenuEntry[] {
  return groups
    .filter((group) => group.length > 0)
    .flatMap((group, index): MenuEntry[] => (index > 0 ? ['separator', ...group] : group));
}
