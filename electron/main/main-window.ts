import { join } from 'node:path';
import { BrowserWindow, nativeTheme, session } from 'electron';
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
  await window.loadURL(pageUrl);
}
