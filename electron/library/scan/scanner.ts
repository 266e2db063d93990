import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { FileMove } from '../../../shared/api/edits.ts';
import type { LibraryFolder, Problem } from '../../../shared/api/folders.ts';
import type { ItemId } from '../../../shared/item.ts';
import type { Selection } from '../../../shared/selection.ts';
import { forgetChecksums } from '../health/verify/checksum-table.ts';
import type { FileRecord } from '../metadata/file-record.ts';
import { realPathOf } from '../runtime/real-path.ts';
import type { Needs } from '../services.ts';
import { explainDamage } from '../storage/damage.ts';
import { recordIn } from './file-table.ts';
import { Gate } from './gate.ts';
import { Ledger } from './ledger.ts';
import { LibraryFolders } from './library-folders.ts';
import { forgetMissing } from './missing-items.ts';
import { OwnChanges } from './own-changes.ts';
import { readProblems } from './read-problems.ts';
import { Scans, type ScanReport } from './scans.ts';
import { sameStamp, stampAt } from './stamp.ts';
import { Watcher } from './watcher.ts';

/** Keeps the catalogue true to the disk. */
export interface Scanner {
  folders(): LibraryFolder[];
  addFolders(paths: readonly string[]): Promise<LibraryFolder[]>;
  /** Takes a folder and its items out of the library; its files are not touched. */
  removeFolder(id: number): Promise<void>;
  /** Says where a folder is now. Its items keep their ids. */
  relocateFolder(id: number, path: string): Promise<LibraryFolder>;
  /** The library folder whose scan covers a directory, whether or not that exists yet. */
  folderOf(directory: string): string | null;
  /** Scans those folders, or all, as a task. */
  scan(folders?: readonly LibraryFolder[]): Promise<ScanReport>;
  /** Starts a scan that nobody waits for. */
  scanInBackground(folders?: readonly LibraryFolder[]): void;
  /** What could not be read. */
  problems(): Problem[];
  /** Reads again the files that could not be read, and looks into the folders again. */
  retryProblems(): Promise<void>;
  /** Drops the selection's missing items, and says how many. */
  forgetMissing(selection: Selection): Promise<number>;
  /** The item that a file belongs to. */
  itemAt(path: string): ItemId | null;
  recordOf(path: string): FileRecord | null;
  /** Keeps scans and the watcher away from files that a batch is changing, until released. */
  hold(): Promise<() => void>;
  /** Files rewritten or made by a batch, with what was read back. Items keep their preview keys. */
  rewritten(files: readonly { path: string; record: FileRecord }[]): Promise<void>;
  /**
   * Files moved by a batch, all at once, so that chains and swaps hold. Items keep their ids, and
   * nothing is read. Those that left the library's folders leave the catalogue.
   */
  moved(moves: readonly FileMove[]): Promise<void>;
  /**
   * Files that Lightkeep itself restored, made or removed. Each is read again whatever its size and
   * time; one that is gone leaves the catalogue rather than being marked missing.
   */
  refresh(paths: readonly string[]): Promise<void>;
  /** False if anything about a known file is not as it was when it was read. */
  isAsRead(path: string): boolean;
  /** Files that another program changed, read at once rather than by the next scan. */
  reread(paths: readonly string[]): Promise<void>;
  /** Rescans in the background, and watches for changes. */
  start(): Promise<void>;
  close(): Promise<void>;
}

export function openScanner(services: Needs<'metadata' | 'catalog'>): Scanner {
  const { layout, log, metadata, user } = services;
  const ledger = new Ledger(services);
  const gate = new Gate(join(layout.root, 'scan.lock'));
  const folders = new LibraryFolders(services, ledger);
  const scans = new Scans(services, { ledger, folders, gate });
  const own = new OwnChanges(ledger, metadata, () => folders.territory());
  let watcher: Watcher | undefined;

  function scan(chosen: readonly LibraryFolder[] = folders.list()): Promise<ScanReport> {
    const [first] = chosen;
    const name = first && chosen.length === 1 ? basename(first.path) || first.path : 'folders';
    const scopes = chosen.map(({ path }) => ({ folder: path, path, deep: true }));
    return scans.run(`Scanning ${name}`, scopes);
  }

  function scanInBackground(chosen?: readonly LibraryFolder[]): void {
    scan(chosen).catch((error: unknown) =>
      log.error('A scan failed', explainDamage(error, layout)),
    );
  }

  /** Changes a library folder with no scan of it running. Other folders' scans then go on. */
  async function withoutScans(path: string, change: () => Promise<void>): Promise<void> {
    const stopped = await scans.stop(path);
    await change();
    const others = folders.list().filter((folder) => stopped.includes(folder.path));
    if (others.length > 0) scanInBackground(others);
  }

  function fileAt(typed: string) {
    const path = resolve(typed);
    const known = ledger.fileAt(path);
    return known ?? (existsSync(path) ? ledger.fileAt(realPathOf(path)) : undefined);
  }

  return {
    folders: () => folders.list(),
    addFolders: (paths) => folders.add(paths),
    removeFolder: async (id) => withoutScans(folders.get(id).path, () => folders.remove(id)),
    async relocateFolder(id, typed) {
      const path = await folders.destination(id, typed);
      await withoutScans(folders.get(id).path, () => gate.pass(() => folders.relocate(id, path)));
      return folders.get(id);
    },
    folderOf: (directory) => folders.territory().folderOf(directory),
    scan,
    scanInBackground,
    problems: () => readProblems(ledger),
    async retryProblems() {
      await gate.pass(() => ledger.transaction(() => ledger.files.doubtUnreadable()));
      await scan();
    },
    forgetMissing: (selection) => forgetMissing(selection, ledger),
    itemAt: (path) => fileAt(path)?.itemId ?? null,
    recordOf(path) {
      const row = fileAt(path);
      return row ? recordIn(row) : null;
    },
    hold: () => gate.hold(),
    rewritten: (files) =>
      Promise.try(() => {
        const paths = files.map(({ path }) => path);
        forgetChecksums(user, paths);
        own.rewritten(files);
      }),
    moved: async (moves) => own.refresh(own.moved(moves), 'lightkeep'),
    async refresh(paths) {
      forgetChecksums(user, paths);
      await own.refresh(paths, 'lightkeep');
    },
    isAsRead(path) {
      const [row, stamp] = [ledger.fileAt(path), stampAt(path)];
      return !row || typeof stamp === 'string' || sameStamp(row, stamp);
    },
    reread: (paths) => own.refresh(paths, 'other'),
    async start() {
      watcher ??= new Watcher(services, { ledger, folders, scans });
      await Promise.all([watcher.align(), folders.list().length > 0 && scan()]);
    },
    async close() {
      await Promise.all([scans.close(), watcher?.close()]);
      gate.close();
    },
  };
}
