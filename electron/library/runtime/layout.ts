import { join, resolve } from 'node:path';
import envPaths from 'env-paths';

/** Where things lie in a library folder. */
export interface Layout {
  root: string;
  /** The index. Scanning makes it again. */
  catalog: string;
  /** What files cannot hold: folders, albums, saved searches, presets, settings. */
  user: string;
  /** History, and the reverse deltas that undo it. */
  journal: string;
  backups: string;
  previews: string;
  /** Holds a folder for each running process, removed when it ends. */
  scratch: string;
  log: string;
}

export function defaultLibraryFolder(): string {
  return process.env.LIGHTKEEP_LIBRARY || envPaths('lightkeep', { suffix: '' }).data;
}

export function layoutOf(folder: string): Layout {
  const root = resolve(folder);
  return {
    root,
    catalog: join(root, 'catalog.db'),
    user: join(root, 'user.db'),
    journal: join(root, 'journal'),
    backups: join(root, 'backups'),
    previews: join(root, 'previews'),
    scratch: join(root, 'scratch'),
    log: join(root, 'lightkeep.log'),
  };
}
