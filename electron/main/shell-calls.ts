import { dialog, Menu, shell, type BrowserWindow } from 'electron';
import { channels, type ShellCalls } from '../../shared/api/bridge.ts';
import { Failure } from '../../shared/failure.ts';
import type { LibraryRelay } from './library-relay.ts';
import { menuTemplate } from './menu-template.ts';

async function openPath(path: string): Promise<void> {
  const refusal = await shell.openPath(path);
  if (refusal) throw new Failure('unavailable', `${path} could not be opened: ${refusal}`);
}

/** The page names items by id, so it can never have the system open a file of its choosing. */
export function shellCalls(window: BrowserWindow, library: LibraryRelay): ShellCalls {
  return {
    async pickFolder(title) {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        properties: ['openDirectory', 'createDirectory'],
      });
      return filePaths[0] ?? null;
    },
    async pickFiles({ title, extensions }) {
      const filters = [
        { name: extensions.join(', ').toUpperCase(), extensions },
        { name: 'All files', extensions: ['*'] },
      ];
      const { filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters,
        properties: ['openFile', 'multiSelections'],
      });
      return filePaths;
    },
    async pickSaveFile(title, name) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: name,
      });
      return canceled ? null : filePath;
    },
    async showInFolder(id) {
      shell.showItemInFolder((await library.call('items.get', { id })).path);
    },
    async openInDefaultApp(id) {
      await openPath((await library.call('items.get', { id })).path);
    },
    async openLog() {
      await openPath((await library.call('app.about', {})).logFile);
    },
    setMenu(commands) {
      const run = (id: string) => window.webContents.send(channels.command, id);
      Menu.setApplicationMenu(
        Menu.buildFromTemplate(menuTemplate(commands, run, process.platform)),
      );
      return Promise.resolve();
    },
  };
}
