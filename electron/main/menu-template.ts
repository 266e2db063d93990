import type { MenuItemConstructorOptions } from 'electron';
import type { MenuCommand } from '../../shared/api/bridge.ts';

type Entry = MenuItemConstructorOptions;

const separator: Entry = { type: 'separator' };

/** The native menu: the window's own commands, and the system's entries around them. */
export function menuTemplate(
  commands: MenuCommand[],
  run: (id: string) => void,
  platform: NodeJS.Platform,
): Entry[] {
  const mac = platform === 'darwin';
  // On macOS, text fields get their editing keys only through these roles.
  const textEditing: Entry[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];
  const system: Record<string, Entry[]> = {
    File: [{ role: mac ? 'close' : 'quit' }],
    Edit: mac
      ? [
          { role: 'undo', label: 'Undo Typing' },
          { role: 'redo', label: 'Redo Typing' },
          ...textEditing,
          { role: 'selectAll', label: 'Select All Text' },
        ]
      : textEditing,
    View: [{ role: 'togglefullscreen' }],
  };

  function entryOf({ id, title, accelerator }: MenuCommand): Entry {
    // The page handles every key itself. macOS cannot show a key without also taking it.
    const shown = mac ? {} : { accelerator, registerAccelerator: false };
    return { label: title.replaceAll('&', '&&'), click: () => run(id), ...shown };
  }

  function menuOf(group: string): Entry {
    const own = commands.filter((command) => command.group === group).map(entryOf);
    const extra = system[group] ?? [];
    const between = own.length > 0 && extra.length > 0 ? [separator] : [];
    return { label: group, submenu: [...own, ...between, ...extra] };
  }

  const groups = new Set(['File', 'Edit', ...commands.map(({ group }) => group), 'View']);
  const help: Entry[] = groups.delete('Help') ? [{ ...menuOf('Help'), role: 'help' }] : [];
  const menus = [...groups].map(menuOf);
  return mac
    ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, ...help]
    : [...menus, ...help];
}
