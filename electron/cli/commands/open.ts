import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { Failure, messageOf } from '../../../shared/failure.ts';
import { packageRoot } from '../../library/runtime/entries.ts';
import { electronPackage, fetchElectron, installedElectron } from '../electron-binary.ts';
import { libraryFolderOf } from '../open-library.ts';
import { warn } from '../terminal.ts';
import { serve } from './serve.ts';

/** An Electron that fails this soon never showed a window, as when it can get no sandbox. */
const startUpMs = 5000;

function hasDisplay(): boolean {
  return (
    process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
  );
}

/** Runs the Electron window to its end, or says why it cannot. */
async function runElectron(libraryFolder: string, folders: string[]): Promise<string | null> {
  const folder = electronPackage();
  const binary =
    folder &&
    (installedElectron(folder) ??
      (await fetchElectron(folder, () => warn('Downloading Electron…'))));
  if (!binary) return "Electron's binary cannot be had";
  if (!hasDisplay()) return 'There is no display for Electron';
  const args = [
    packageRoot(),
    `--library=${resolve(libraryFolder)}`,
    ...folders.map((path) => `--folder=${path}`),
  ];
  const started = Date.now();
  // Editors built on Electron leave this set, and it would turn the binary into plain Node.
  const child = spawn(binary, args, {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  try {
    await once(child, 'exit');
  } catch (error) {
    return `Electron cannot be run (${messageOf(error)})`;
  }
  if (child.exitCode !== 0 && Date.now() - started < startUpMs) return 'Electron did not start';
  process.exitCode = child.exitCode ?? 1;
  return null;
}

async function openBrowser(url: string): Promise<void> {
  if (!hasDisplay()) return;
  const { default: open } = await import('open');
  await open(url).catch((error: unknown) =>
    warn(`No browser could be started (${messageOf(error)}); open the address yourself.`),
  );
}

export function addOpenCommand(program: Command): void {
  program
    .command('open [folder...]', { isDefault: true })
    .description('open the window, adding those folders to the library')
    .option('--browser', 'use a browser; never fetch or start Electron')
    .action(async (given: string[], { browser }: { browser?: true }, command: Command) => {
      const wrong = given.find((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
      if (wrong !== undefined)
        throw new Failure(
          'invalid',
          `"${wrong}" is neither a folder nor a command; see lightkeep --help.`,
        );
      const folders = given.map((path) => resolve(path));
      if (!browser) {
        const obstacle = await runElectron(libraryFolderOf(command), folders);
        if (!obstacle) return;
        warn(`${obstacle}, so Lightkeep opens in a browser instead.`);
      }
      await serve(command, { port: 0, folders, onListening: openBrowser });
    });
}
