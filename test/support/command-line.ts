import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const entry = join(import.meta.dirname, '../../electron/cli/main.ts');

/** Starts the command line from source, as a process of its own. */
export function spawnLightkeep(libraryFolder, args, { env = {}, ...options } = {}) {
  return spawn(process.execPath, [entry, ...args], {
    env: { ...process.env, LIGHTKEEP_LIBRARY: libraryFolder, ...env },
    ...options,
  });
}

export async function runLightkeep(libraryFolder, args, options) {
  const child = spawnLightkeep(libraryFolder, args, options);
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, stdout, stderr };
}
