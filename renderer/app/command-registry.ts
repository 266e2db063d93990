import type { MenuEntry } from '../ui/menu-entry.ts';
import type { AppState } from './app-state.svelte.ts';
import type { Command } from './command.ts';
import { shortcutText } from './keys.ts';

const features = import.meta.glob<Command[]>('../*/commands.ts', {
  eager: true,
  import: 'commands',
});

/** Menus list the features by name, but for those that people look for at the top or the bottom. */
function rankOf(path: string): number {
  if (/^(\.\/|\.\.\/(app|folders|import)\/)/.test(path)) return -1;
  return path.startsWith('../settings/') ? 1 : 0;
}

export class CommandRegistry {
  readonly all: Command[];
  readonly #app: AppState;

  constructor(app: AppState) {
    this.#app = app;
    this.all = Object.entries(features)
      .sort(([a], [b]) => rankOf(a) - rankOf(b))
      .flatMap(([, commands]) => commands)
      .filter((command) => command.available?.(app) ?? true);
  }

  get(id: string): Command | undefined {
    return this.all.find((command) => command.id === id);
  }

  isEnabled(id: string): boolean {
    const command = this.get(id);
    return command !== undefined && (command.enabled?.(this.#app) ?? true);
  }

  /** Never rejects: a failure becomes a toast. */
  async run(id: string, dropped?: string[]): Promise<void> {
    if (this.isEnabled(id)) await this.#app.attempt(() => this.get(id)?.run(this.#app, dropped));
  }

  shortcut(id: string): string | undefined {
    const keys = this.get(id)?.keys?.[0];
    return keys && shortcutText(keys);
  }

  /** The commands that pass the test, as a menu. */
  menu(include: (command: Command) => boolean): MenuEntry[] {
    const lines = Map.groupBy(this.all.filter(include), (command) => command.submenu ?? command);
    return [...lines].map(([line, commands]) => {
      if (typeof line !== 'string') return this.#entry(line);
      return { label: line, entries: commands.map((command) => this.#entry(command)) };
    });
  }

  #entry({ id, title, icon }: Command): MenuEntry {
    const disabled = !this.isEnabled(id);
    return { label: title, icon, disabled, shortcut: this.shortcut(id), run: () => this.run(id) };
  }
}
