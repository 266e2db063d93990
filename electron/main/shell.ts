import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { app, BrowserWindow, dialog, Menu, nativeTheme } from 'electron';
import { z } from 'zod';
import { channels } from '../../shared/api/bridge.ts';
import type { LibraryEvent } from '../../shared/api/events.ts';
import { messageOf } from '../../shared/failure.ts';
import { defaultLibraryFolder, layoutOf } from '../library/runtime/layout.ts';
import { openLog } from '../library/runtime/log.ts';
import { relayIpc } from './ipc.ts';
import { LibraryRelay } from './library-relay.ts';
import { openMainWindow, restrictPermissions } from './main-window.ts';
import { menuTemplate } from './menu-template.ts';
import { registerScheme, serveScheme } from './scheme.ts';

/** `--library=DIR` and `--folder=DIR`: Chromium adds and reorders arguments, so none is positional. */
function readArguments() {
  const { values } = parseArgs({
    args: process.argv.slice(1),
    options: { library: { type: 'string' }, folder: { type: 'string', multiple: true } },
    strict: false,
  });
  const given = z
    .object({ library: z.string().optional(), folder: z.array(z.string()).default([]) })
    .parse(values);
  return {
    libraryFolder: resolve(given.library ?? defaultLibraryFolder()),
    folders: given.folder.map((folder) => resolve(folder)),
  };
}

/** The single-instance lock lives in this folder, so each library gets one window. */
function useProfileOf(libraryFolder: string): void {
  const key = createHash('sha256').update(libraryFolder).digest('hex').slice(0, 12);
  const profile = join(app.getPath('appData'), 'Lightkeep', 'windows', key);
  mkdirSync(profile, { recursive: true });
  app.setPath('userData', profile);
}

function giveUp(error: unknown): void {
  dialog.showErrorBox('Lightkeep cannot go on', messageOf(error));
  app.quit();
}

function broadcast(event: LibraryEvent): void {
  if (event.name === 'settings') nativeTheme.themeSource = event.data.theme;
  for (const { webContents } of BrowserWindow.getAllWindows()) {
    if (!webContents.isDestroyed()) webContents.send(channels.event, event);
  }
}

async function addFolders(library: LibraryRelay, paths: string[]): Promise<void> {
  if (paths.length === 0) return;
  const outcome = await library.answer('folders.add', { paths });
  if (!outcome.ok) dialog.showErrorBox('The folder was not added', outcome.failure.message);
}

function bringToFront(): void {
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  window?.focus();
}

/** Quit events wait for no promise: hold each one until the library has closed. */
function closeBeforeQuit(library: LibraryRelay): void {
  let state: 'open' | 'closing' | 'closed' = 'open';
  app.on('before-quit', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (state === 'closing') return;
    state = 'closing';
    void library
      .close()
      .catch((error: unknown) => console.error(messageOf(error)))
      .finally(() => {
        state = 'closed';
        app.quit();
      });
  });
}

async function start(libraryFolder: string, folders: string[]): Promise<void> {
  const library = new LibraryRelay({
    onEvent: broadcast,
    onCrash(error) {
      giveUp(error);
      openLog(layoutOf(libraryFolder).log).error('The library thread stopped', error);
    },
  });
  closeBeforeQuit(library);
  const ready = Promise.all([library.open(libraryFolder), app.whenReady()]);
  app.on('second-instance', (_event, _argv, _directory, handedOver) => {
    bringToFront();
    ready
      .then(() =>
        addFolders(library, z.object({ folders: z.array(z.string()) }).parse(handedOver).folders),
      )
      .catch(giveUp);
  });
  await ready;

  restrictPermissions();
  serveScheme(library, app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL);
  relayIpc(library);
  // Until the page sends its commands.
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(menuTemplate([], () => undefined, process.platform)),
  );
  nativeTheme.themeSource = (await library.call('settings.get', {})).theme;
  await addFolders(library, folders);
  await openMainWindow();
}

const { libraryFolder, folders } = readArguments();
useProfileOf(libraryFolder);
if (app.requestSingleInstanceLock({ folders })) {
  registerScheme();
  app.on('window-all-closed', () => app.quit());
  // Not awaited: Electron becomes ready only after this module has finished loading.
  start(libraryFolder, folders).catch((error: unknown) =>
    app.whenReady().then(() => giveUp(error)),
  );
} else {
  app.quit();
}
