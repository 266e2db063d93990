import { basename, dirname } from 'node:path';
import type { FileMove } from '../../../shared/api/edits.ts';
import type { FileRecord, Reading } from '../metadata/file-record.ts';
import type { MetadataAccess } from '../metadata/metadata-access.ts';
import { roleByName } from './file-kinds.ts';
import type { FileRow, Spot } from './file-table.ts';
import { newPreviewKey, type Entries, type Ledger } from './ledger.ts';
import { chunksOf } from './pace.ts';
import { sameSizeAndTime, stampAt, type Stamp } from './stamp.ts';
import type { Territory } from './territory.ts';

const filesAtOnce = 500;

/** Who changed a file. */
type Author = 'lightkeep' | 'other';

interface ReadFile {
  path: string;
  reading: Reading;
}

/** Keeps the catalogue in step with what Lightkeep itself does to files. */
export class OwnChanges {
  readonly #ledger: Ledger;
  readonly #metadata: MetadataAccess;
  readonly #territory: () => Territory;

  constructor(ledger: Ledger, metadata: MetadataAccess, territory: () => Territory) {
    this.#ledger = ledger;
    this.#metadata = metadata;
    this.#territory = territory;
  }

  rewritten(files: readonly { path: string; record: FileRecord }[]): void {
    const territory = this.#territory();
    this.#ledger.change('keep', (entries) => {
      for (const { path, record } of files) {
        this.#store(entries, territory, { path, reading: { kind: 'read', record } }, 'lightkeep');
      }
    });
  }

  async refresh(paths: readonly string[], author: Author): Promise<void> {
    const territory = this.#territory();
    const catalogued = paths.filter(
      (path) => roleByName(basename(path)) && territory.folderOf(dirname(path)),
    );
    for (const chunk of chunksOf([...new Set(catalogued)].sort(), filesAtOnce)) {
      const present = chunk.filter((path) => stampAt(path) !== 'gone');
      const readings = present.length > 0 ? await this.#metadata.read(present, 'user') : [];
      const readingOf = new Map(present.map((path, index) => [path, readings[index]]));
      this.#ledger.change('keep', (entries) => {
        for (const path of chunk) {
          const reading = readingOf.get(path);
          const row = this.#ledger.fileAt(path);
          if (reading) this.#store(entries, territory, { path, reading }, author);
          else if (row && author === 'lightkeep') entries.remove(row);
          else if (row) entries.setState(row, 'missing');
        }
      });
    }
  }

  /** Answers with the files that came from outside the catalogue, and so have yet to be read. */
  moved(moves: readonly FileMove[]): string[] {
    const territory = this.#territory();
    const { files } = this.#ledger;
    return this.#ledger.change('keep', (entries) => {
      const outstanding = moves
        .map(({ from, to }) => ({ to, row: this.#ledger.fileAt(from), stamp: stampAt(to) }))
        .filter(({ to, row, stamp }) => !this.#isFollowed(to, row, stamp));
      // Every file leaves its name before any takes a new one, so that chains and swaps hold.
      for (const { row } of outstanding) if (row) files.setState(row.id, 'displaced');
      for (const { to, row, stamp } of outstanding) {
        if (!row) continue;
        const spot = this.#spotOf(to, territory);
        const occupant = spot && files.at(spot);
        if (occupant) entries.remove(occupant);
        if (!spot) entries.remove(row);
        // A file that changed unseen keeps its old stamp, so that the next scan reads it.
        else entries.place(row, spot, isUnchanged(row, stamp) ? stamp : row);
      }
      return outstanding.filter(({ row }) => !row).map(({ to }) => to);
    });
  }

  /** After a crash, a scan can have followed a move before the batch is settled. */
  #isFollowed(to: string, source: FileRow | undefined, stamp: Stamp | string): boolean {
    const target = this.#ledger.fileAt(to);
    if (typeof stamp === 'string' || target?.state !== 'present') return false;
    if (!sameSizeAndTime(target, stamp) || target.inode !== stamp.inode) return false;
    return !source || source.inode !== stamp.inode || !sameSizeAndTime(source, stamp);
  }

  #spotOf(path: string, territory: Territory): Spot | null {
    const [directory, name] = [dirname(path), basename(path)];
    const folder = territory.folderOf(directory);
    if (folder === null || roleByName(name) === null) return null;
    return { directoryId: this.#ledger.directories.idOf(directory, folder), name };
  }

  #store(
    entries: Entries,
    territory: Territory,
    { path, reading }: ReadFile,
    author: Author,
  ): void {
    const stamp = stampAt(path);
    if (typeof stamp === 'string') return;
    const spot = this.#spotOf(path, territory);
    if (!spot) return;
    const known = this.#ledger.files.at(spot);
    // Only Lightkeep's own edit of a file that was there is sure to have left the picture alone.
    const isEdit = author === 'lightkeep' && known?.state === 'present';
    const samePicture = known && (isEdit || sameSizeAndTime(known, stamp));
    entries.store(
      spot,
      stamp,
      reading,
      samePicture ? known.previewKey : newPreviewKey(path, stamp),
    );
  }
}

function isUnchanged(row: FileRow, stamp: Stamp | string): stamp is Stamp {
  // A FAT volume keeps times to two seconds.
  const coarsestTimeMs = 2000;
  if (typeof stamp === 'string') return false;
  return stamp.size === row.size && Math.abs(stamp.mtimeMs - row.mtimeMs) <= coarsestTimeMs;
}
