import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, nativeTheme, session } from 'electron';
import { packageRoot } from '../library/runtime/entries.ts';
import { isOurPage, pageUrl } from './scheme.ts';

/** Copying a tag's value, and a video at full screen. */
const allowedPermissions = new Set(['clipboard-sanitized-write', 'fullscreen']);

export function restrictPermissions(): void {
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(allowedPermissions.has(permission)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) =>
    allowedPermissions.has(permission),
  );
}

/** Electron gives text fields no menu of its own. */
function offerTextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, editFlags }) => {
    if (!isEditable) return;
    Menu.buildFromTemplate([
      { role: 'cut', enabled: editFlags.canCut },
      { role: 'copy', enabled: editFlags.canCopy },
      { role: 'paste', enabled: editFlags.canPaste },
      { role: 'selectAll' },
    ]).popup({ window });
  });
}

/** The library outlives the page, so a batch that was running goes on. */
async function offerReload(window: BrowserWindow): Promise<void> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    message: 'The window stopped working',
    detail: 'Your photos and the history of edits are not affected.',
    buttons: ['Reload', 'Quit'],
    cancelId: 1,
  });
  if (window.isDestroyed()) return;
  if (response === 0) window.reload();
  else window.close();
}

export async function openMainWindow(): Promise<void> {
  const window = new BrowserWindow({
    name: 'main',
    windowStatePersistence: true,
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161616' : '#f4f4f4',
    icon: join(packageRoot(), 'resources/icon.png'),
    webPreferences: {
      preload: join(packageRoot(), 'out/preload/bridge.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // The spelling checker would fetch dictionaries from the network.
      spellcheck: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => {
    if (!isOurPage(event.url)) event.preventDefault();
  });
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason !== 'clean-exit' && !window.isDestroyed()) void offerReload(window);
  });
  offerTextMenu(window);
  await window.loadURL(pageUrl).catch((error: unknown) => {
    // Closing the window while it loads is no fault.
    if (!window.isDestroyed()) throw error;
  });
}
