import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { test as base, expect } from '@playwright/test';
import { runLightkeep, spawnLightkeep } from './command-line.ts';
import { makeTemporaryFolder, removeFolder } from './folders.ts';

/** Runs `lightkeep serve` until `stop`. */
async function startServer(libraryFolder, env = {}) {
  const child = spawnLightkeep(libraryFolder, ['serve'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  const [url] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    closed.then(() => Promise.reject(new Error('lightkeep serve ended before it listened'))),
  ]);
  async function stop() {
    child.kill('SIGTERM');
    await closed;
  }
  return { url, pid: child.pid, stop };
}

/**
 * A Playwright test with `app`: a photo folder, a library and the window on it. An uncaught error
 * or a console error fails the test, unless it matches one of `app.expectedErrors`.
 */
export const test = base.extend({
  app: async ({ page }, use) => {
    const root = makeTemporaryFolder();
    const photos = join(root, 'photos');
    const libraryFolder = join(root, 'library');
    // Keeps what the test trashes out of the user's own trash.
    const env = { XDG_DATA_HOME: join(root, 'data') };
    const errors = [];
    const expectedErrors = [];
    let server;
    mkdirSync(photos);
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url}`);
    });

    const lightkeep = (...args) => runLightkeep(libraryFolder, args, { env });
    async function stop() {
      if (!page.isClosed()) await page.goto('about:blank');
      await server?.stop();
    }
    /** Starts the app, or restarts it. */
    async function open() {
      if (server) await stop();
      server = await startServer(libraryFolder, env);
      await page.goto(server.url);
      await page.waitForURL((url) => url.search === '');
    }
    async function openScanned() {
      await lightkeep('scan', photos);
      await open();
    }

    await use({ root, photos, libraryFolder, lightkeep, open, openScanned, expectedErrors });
    const unexpected = errors.filter((error) => !expectedErrors.some((known) => known.test(error)));
    await server?.stop();
    removeFolder(root);
    expect(unexpected).toEqual([]);
  },
});

export { expect };
