import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { errorCode } from '../library/runtime/system-error.ts';

/** A download that has brought nothing by then is taken to be blocked. */
const firstByteMs = 6000;
const stalledMs = 120_000;

/** Importing `electron` would start its download, so its folder is inspected instead. */
export function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch (error) {
    if (errorCode(error) === 'MODULE_NOT_FOUND') return null;
    throw error;
  }
}

export function installedElectron(folder = electronPackage()): string | null {
  if (!folder || !existsSync(join(folder, 'path.txt'))) return null;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : null;
}

function bytesUnder(folder: string): number {
  try {
    return readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .reduce((sum, entry) => sum + statSync(join(entry.parentPath, entry.name)).size, 0);
  } catch (error) {
    // The installer clears its folder away as it finishes.
    if (errorCode(error) === 'ENOENT') return 0;
    throw error;
  }
}

/**
 * Runs the package's own installer, which knows about mirrors and proxies but waits for ever on a
 * blocked network. Its temporary folder shows whether anything is arriving.
 */
export async function fetchElectron(
  folder: string,
  onArriving: () => void,
): Promise<string | null> {
  const downloads = mkdtempSync(join(tmpdir(), 'lightkeep-electron-'));
  const env = { ...process.env, TMPDIR: downloads, TEMP: downloads, TMP: downloads };
  const installer = spawn(process.execPath, [join(folder, 'install.js')], { env, stdio: 'ignore' });
  let [bytes, deadline] = [0, Date.now() + firstByteMs];
  const watch = setInterval(() => {
    const now = bytesUnder(downloads);
    if (now > bytes) {
      if (bytes === 0) onArriving();
      [bytes, deadline] = [now, Date.now() + stalledMs];
    }
    if (Date.now() > deadline) installer.kill();
  }, 250);
  try {
    await once(installer, 'exit');
  } finally {
    clearInterval(watch);
    rmSync(downloads, { recursive: true, force: true });
  }
  return installedElectron(folder);
}
