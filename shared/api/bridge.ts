import type { Outcome } from '../failure.ts';
import type { LibraryEvent } from './events.ts';

/** How the window reaches the library: over IPC in Electron, over HTTP in a browser. */
export interface Transport {
  send(name: string, input: unknown): Promise<Outcome<unknown>>;
  onEvent(listener: (event: LibraryEvent) => void): void;
}

export interface FileChoice {
  title: string;
  /** Without dots. */
  extensions: string[];
}

/** A command of the window, as the native menu lists it. */
export interface MenuCommand {
  id: string;
  title: string;
  /** The menu that it belongs in, such as `File`. */
  group: string;
  /** As Electron writes it: `CmdOrCtrl+Shift+Z`. */
  accelerator?: string;
}

/** What only the Electron shell can do. A dialog that is cancelled answers null, or []. */
export interface ShellCalls {
  pickFolder: (title: string) => Promise<string | null>;
  pickFiles: (choice: FileChoice) => Promise<string[]>;
  pickSaveFile: (title: string, name: string) => Promise<string | null>;
  showInFolder: (itemId: number) => Promise<void>;
  openInDefaultApp: (itemId: number) => Promise<void>;
  openLog: () => Promise<void>;
  setMenu: (commands: MenuCommand[]) => Promise<void>;
}

/** What the preload puts in `window.lightkeep`. */
export interface Bridge<DroppedFile> extends Transport {
  shell: ShellCalls;
  pathOf(file: DroppedFile): string;
  /** The native menu names a command of the window. */
  onCommand(listener: (id: string) => void): void;
}

export const channels = {
  call: 'lightkeep:call',
  shell: 'lightkeep:shell',
  event: 'lightkeep:event',
  command: 'lightkeep:command',
} as const;
