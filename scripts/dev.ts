// Runs the app from source: the page reloads when it changes, and the library restarts.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { createServer, type ProxyOptions } from 'vite';
import config from '../electron.vite.config.ts';
import { installedElectron } from '../electron/cli/electron-binary.ts';

const libraryPort = 5174;

async function inBrowser(): Promise<void> {
  const token = randomBytes(24).toString('base64url');
  const serve = [
    '--watch',
    '--watch-preserve-output',
    'electron/cli/main.ts',
    'serve',
    `--port=${libraryPort}`,
  ];
  const library = spawn(process.execPath, serve, {
    env: { ...process.env, LIGHTKEEP_TOKEN: token },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  process.on('exit', () => library.kill());
  // Host and Origin pass through as they are, so the web host's guard still decides.
  const target = `http://127.0.0.1:${libraryPort}`;
  const proxy: Record<string, ProxyOptions> = {
    '^/(\\?token=|uploads|events$|media/|plans/|tiles/)': { target },
    // The page's own sources lie under /api/ too.
    '/api/': { target, bypass: ({ method, url }) => (method === 'POST' ? undefined : url) },
  };
  const page = await createServer({
    ...config.renderer,
    configFile: false,
    server: { ...config.renderer?.server, proxy },
  });
  await page.listen();
  console.log(
    `Electron is not installed (npx install-electron), so open ${page.resolvedUrls?.local[0]}?token=${token}`,
  );
}

if (installedElectron()) {
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  spawn('electron-vite dev --watch', { stdio: 'inherit', shell: true, env });
} else {
  await inBrowser();
}
