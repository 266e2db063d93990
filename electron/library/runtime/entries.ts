import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';

/** Each file that starts a process or a thread. The build makes `out/main/<name>.js` of it. */
export const entries = {
  shell: 'electron/main/shell.ts',
  cli: 'electron/cli/main.ts',
  'library-thread': 'electron/main/library-thread.ts',
  decoder: 'electron/library/previews/decoder-process.ts',
  'facet-thread': 'electron/library/catalog/facet-thread.ts',
} as const;

const runsFromSource = import.meta.filename.endsWith('.ts');

/** The folder that holds package.json. */
export function packageRoot(): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'package.json')) && basename(folder) !== '') {
    folder = dirname(folder);
  }
  return folder;
}

export function entryPath(name: keyof typeof entries): string {
  const file = runsFromSource ? entries[name] : `out/main/${name}.js`;
  return join(packageRoot(), file);
}

/** The Node for child processes. Electron's will not do: its GLib clashes with sharp's on Linux. */
export function plainNode(): string {
  if (!process.versions.electron) return process.execPath;
  const manifest = createRequire(import.meta.url).resolve('node/package.json');
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  return join(dirname(manifest), 'bin', binary);
}
