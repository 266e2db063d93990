import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { AsyncSubscription, BackendType } from '@parcel/watcher';
import type { Foundation } from '../services.ts';
import { roleByName } from './file-kinds.ts';
import type { Ledger } from './ledger.ts';
import type { LibraryFolders } from './library-folders.ts';
import { Pace } from './pace.ts';
import { isWithin } from './paths.ts';
import type { Scans } from './scans.ts';
import { sameStamp, stampAt } from './stamp.ts';
import type { Territory } from './territory.ts';
import type { Scope } from './walk.ts';

/** A path must have been left alone this long, so that a file being copied is read once, whole. */
const quietMs = 700;
/** A drive that comes or goes sends no event. */
const probeEveryMs = 4000;
const label = 'Checking for changes';
/** Left to choose, the watcher runs any program called `watchman`, in a console on Windows. */
const backends: Partial<Record<NodeJS.Platform, BackendType>> = {
  darwin: 'fs-events',
  linux: 'inotify',
  win32: 'windows',
};

interface Parts {
  ledger: Ledger;
  folders: LibraryFolders;
  scans: Scans;
}

/** Follows what other programs do in the library folders, and drives that come and go. */
export class Watcher {
  readonly #services: Foundation;
  readonly #parts: Parts;
  readonly #watches = new Map<string, AsyncSubscription | null>();
  /** When each path was last heard of. */
  readonly #stirred = new Map<string, number>();
  readonly #timers: NodeJS.Timeout[];
  readonly #unsubscribe: () => void;
  readonly #busy = new Map<string, Promise<void>>();
  #aligned: Promise<void> = Promise.resolve();
  #closed = false;

  constructor(services: Foundation, parts: Parts) {
    this.#services = services;
    this.#parts = parts;
    this.#unsubscribe = services.events.subscribe(({ name }) => {
      if (name === 'folders') void this.align();
      if (name === 'settings') void this.#followSetting();
    });
    this.#timers = [
      setInterval(() => this.#once('changes', () => this.#scanChanges()), quietMs / 2).unref(),
      setInterval(() => this.#once('drives', () => this.#probeDrives()), probeEveryMs).unref(),
    ];
  }

  /** Watches exactly the folders that can and may be watched. */
  align(): Promise<void> {
    this.#aligned = this.#aligned.then(() => this.#align()).catch(this.#logged('Watching'));
    return this.#aligned;
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#timers.forEach(clearInterval);
    this.#unsubscribe();
    await Promise.all([this.align(), ...this.#busy.values()]);
  }

  #logged(what: string) {
    return (error: unknown) => this.#services.log.error(`${what} failed`, error);
  }

  #once(name: string, work: () => Promise<void>): void {
    if (this.#busy.has(name)) return;
    const running = work().catch(this.#logged(`Following ${name}`));
    this.#busy.set(
      name,
      running.finally(() => this.#busy.delete(name)),
    );
  }

  /** What happened while nothing was watching is caught up on. */
  async #followSetting(): Promise<void> {
    const watched = new Set(this.#watches.keys());
    await this.align();
    for (const folder of this.#watches.keys()) if (!watched.has(folder)) this.#catchUp(folder);
  }

  #catchUp(folder: string): void {
    const scanned = this.#parts.scans.run(label, [{ folder, path: folder, deep: true }]);
    scanned.catch(this.#logged(`Scanning ${folder}`));
  }

  async #align(): Promise<void> {
    const enabled = !this.#closed && this.#services.settings.get().watchFolders;
    const folders = enabled ? this.#parts.folders.list() : [];
    const wanted = new Set(folders.filter(({ online }) => online).map(({ path }) => path));
    for (const path of this.#watches.keys()) if (!wanted.has(path)) await this.#unwatch(path);
    for (const path of wanted) {
      if (!this.#watches.has(path)) this.#watches.set(path, await this.#watch(path));
    }
  }

  async #watch(folder: string): Promise<AsyncSubscription | null> {
    const { layout } = this.#services;
    const ignore = [layout.previews, layout.journal, layout.scratch, layout.backups];
    try {
      const { subscribe } = await import('@parcel/watcher');
      return await subscribe(
        folder,
        (error, events) => {
          // An error means that events were lost.
          const paths = error ? [folder] : events.map(({ path }) => path);
          for (const path of paths) this.#stirred.set(path, performance.now());
        },
        {
          backend: backends[process.platform],
          ignore: ignore.filter((path) => isWithin(path, folder)),
        },
      );
    } catch (error) {
      this.#logged(`Watching ${folder}`)(error);
      return null;
    }
  }

  async #probeDrives(): Promise<void> {
    const { folders } = this.#parts;
    for (const { path, online } of folders.list()) {
      if (!this.#closed && (await folders.probe(path)) && !online) this.#catchUp(path);
    }
    await this.align();
  }

  async #scanChanges(): Promise<void> {
    const now = performance.now();
    const quiet = [...this.#stirred].filter(([, at]) => now - at >= quietMs).map(([path]) => path);
    if (quiet.length === 0) return;
    for (const path of quiet) this.#stirred.delete(path);
    const territory = this.#parts.folders.territory();
    const found = new Map<string, Scope>();
    const pace = new Pace();
    for (const path of quiet) {
      const scope = this.#scopeOf(path, territory);
      if (scope && !found.get(scope.path)?.deep) found.set(scope.path, scope);
      if (pace.due) await pace.rest();
    }
    const scopes = [...found.values()].filter(({ path }) => !hasDeepAncestor(path, found));
    const outgrown = new Set(scopes.filter(isUnwatchedTree).map(({ folder }) => folder));
    for (const folder of outgrown) await this.#unwatch(folder);
    await this.align();
    const whole = [...outgrown].map((folder) => ({ folder, path: folder, deep: true }));
    const due = [...whole, ...scopes.filter(({ folder }) => !outgrown.has(folder))];
    if (due.length > 0) await this.#parts.scans.run(label, due);
  }

  async #unwatch(folder: string): Promise<void> {
    const watch = this.#watches.get(folder);
    await watch?.unsubscribe().catch(this.#logged(`Ending the watch of ${folder}`));
    this.#watches.delete(folder);
  }

  /** Null where the catalogue knows already, as it does of Lightkeep's own changes. */
  #scopeOf(path: string, territory: Territory): Scope | null {
    const { ledger } = this.#parts;
    const stamp = stampAt(path);
    if (typeof stamp === 'string') {
      const folder = territory.folderOf(path);
      const tree = folder === null ? null : { folder, path, deep: true };
      const isDirectory = stamp === 'gone' && isDirectoryAt(path);
      if (tree && (isDirectory || ledger.directories.inScope(tree).length > 0)) return tree;
    }
    const folder = territory.folderOf(dirname(path));
    if (folder === null || roleByName(basename(path)) === null) return null;
    const row = ledger.fileAt(path);
    const known = row?.state === 'present' ? row : null;
    const inStep = typeof stamp === 'string' ? !known : known && sameStamp(known, stamp);
    return inStep ? null : { folder, path: dirname(path), deep: false };
  }
}

function isDirectoryAt(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** On Linux a watch takes in a directory that arrives, but not those inside it: it must start anew. */
function isUnwatchedTree({ path, deep }: Scope): boolean {
  if (process.platform !== 'linux' || !deep || !isDirectoryAt(path)) return false;
  try {
    return readdirSync(path, { withFileTypes: true }).some((entry) => entry.isDirectory());
  } catch {
    // The scan that follows names the cause.
    return false;
  }
}

function hasDeepAncestor(path: string, scopes: Map<string, Scope>): boolean {
  const parent = dirname(path);
  return parent !== path && (scopes.get(parent)?.deep === true || hasDeepAncestor(parent, scopes));
}
