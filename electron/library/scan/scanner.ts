import type { FileMove } from '../../../shared/api/edits.ts';
import type { LibraryFolder, Problem } from '../../../shared/api/folders.ts';
import type { ItemId } from '../../../shared/item.ts';
import type { FileRecord } from '../metadata/file-record.ts';
import { pending } from '../runtime/pending.ts';
import type { Needs } from '../services.ts';

export interface ScanReport {
  /** Files seen, and how many of them had to be read. */
  files: number;
  read: number;
  missing: number;
  offline: string[];
  problems: Problem[];
  cancelled: boolean;
}

/** Keeps the catalogue true to the disk. */
export interface Scanner {
  folders(): LibraryFolder[];
  addFolders(paths: readonly string[]): Promise<LibraryFolder[]>;
  /** Scans those folders, or all, as a task. */
  scan(folders?: readonly LibraryFolder[]): Promise<ScanReport>;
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
  /** Rescans in the background, and watches for changes. */
  start(): Promise<void>;
  close(): Promise<void>;
}

export function openScanner(_services: Needs<'metadata' | 'catalog'>): Scanner {
  return pending('scanner');
}
