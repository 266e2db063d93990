import type { Stats } from 'node:fs';
import { hashOf, withContent, type Content } from '../delta/content.ts';
import { makeDelta, proven } from '../delta/delta.ts';
import { stampOf } from '../disk/file-state.ts';
import { seal, sidecarAccess } from '../disk/flushing.ts';
import type { DeltaAddress, Piece } from '../journal/entries.ts';
import type { Revision, Rewrite } from '../journal/entry.ts';
import type { Run } from './run.ts';
import type { StagedFile, Staging } from './staging.ts';

const mostHeldBytes = 8 * 2 ** 20;

/** Makes the deltas of a group of files. They wait for the group's commit, unless they grow large. */
export class Recorder {
  readonly #run: Run;
  #held: Piece[] = [];
  #heldBytes = 0;

  constructor(run: Run) {
    this.#run = run;
  }

  /** Both ways, so that undo and redo are alike, exact, and need no room in the journal. */
  record(seq: number, rewrite: number, file: StagedFile, sealed: Stats): Promise<Rewrite> {
    const { path, realPath, temporary, seen } = file;
    return withContent(seen && realPath, (old) =>
      withContent(temporary, async (staged) => ({
        path,
        before: seen && (await this.#revision({ seq, rewrite, side: 'before' }, staged, old, seen)),
        after: await this.#revision({ seq, rewrite, side: 'after' }, old, staged, sealed),
      })),
    );
  }

  takePieces(): Piece[] {
    const pieces = this.#held;
    this.#held = [];
    this.#heldBytes = 0;
    return pieces;
  }

  async #revision(
    address: DeltaAddress,
    base: Content,
    target: Content,
    stats: Stats,
  ): Promise<Revision> {
    let pieces = 0;
    for await (const data of proven(makeDelta(base, target), base, target)) {
      this.#held.push({ ...address, position: pieces++, data });
      this.#heldBytes += data.length;
      if (this.#heldBytes > mostHeldBytes) {
        // They are let go only once they are saved: those of other files are among them.
        this.#run.entries.save([], this.#held);
        this.takePieces();
      }
    }
    return { ...stampOf(stats), hash: await hashOf(target), pieces };
  }
}

/** Gives a staged file the permissions, owner and time that it is to have, and flushes it. */
export function sealStaged(
  { files, timeIsDate }: Staging,
  file: StagedFile,
  keepsAllTimes: boolean,
): Promise<Stats> {
  const { seen, temporary } = file;
  if (!seen) return seal(temporary, files[0] ? sidecarAccess(files[0].seen) : null, Date.now());
  const keepsTime = keepsAllTimes || (timeIsDate && file.record.role !== 'sidecar');
  const later = Math.max(Date.now(), Math.ceil(seen.mtimeMs) + 1);
  return seal(temporary, seen, keepsTime ? seen.mtimeMs : later, file.realPath);
}

/** What replacing a file could not keep. */
export function lossOf({ seen }: StagedFile, sealed: Stats): string | null {
  if (!seen) return null;
  if (seen.nlink > 1) return 'The file had other names (hard links), which keep the old content.';
  if (seen.uid !== sealed.uid) return 'The file belonged to another user, and is now yours.';
  return null;
}
