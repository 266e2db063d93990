import type { FileMove } from '../../../../shared/api/edits.ts';
import type { Database } from '../../storage/database.ts';
import type { Stamp } from '../disk/file-state.ts';

export interface Moment {
  batch: number;
  tick: number;
}

/** What batches did to each path, in order: how an old batch finds its files after newer ones. */
export class Trail {
  readonly #add;
  readonly #nextMove;
  readonly #lastWrite;

  constructor(db: Database) {
    this.#add = db.prepare('INSERT INTO trail VALUES (?, ?, ?, ?, ?, ?)');
    this.#nextMove = db.prepare<[string, number], Moment & { path: string }>(
      `SELECT batch, tick, moved_to AS path FROM trail
       WHERE path = ? AND tick > ? AND moved_to IS NOT NULL ORDER BY tick LIMIT 1`,
    );
    this.#lastWrite = db.prepare<[string, number], Moment & Stamp>(
      `SELECT batch, tick, size, mtime_ms AS mtimeMs FROM trail
       WHERE path = ? AND tick > ? AND moved_to IS NULL ORDER BY tick DESC LIMIT 1`,
    );
  }

  moved({ batch, tick }: Moment, { from, to }: FileMove): void {
    this.#add.run(batch, tick, from, to, null, null);
  }

  wrote({ batch, tick }: Moment, path: string, { size, mtimeMs }: Stamp): void {
    this.#add.run(batch, tick, path, null, size, mtimeMs);
  }

  /** Where the file that lay at `path` at `tick` is now, and the batch that last moved it. */
  follow(path: string, tick: number): { path: string; batch: number | null } {
    let last: { path: string; tick: number; batch: number | null } = { path, tick, batch: null };
    for (;;) {
      const next = this.#nextMove.get(last.path, last.tick);
      if (!next) return last;
      last = next;
    }
  }

  lastWriteSince(path: string, tick: number): (Moment & Stamp) | undefined {
    return this.#lastWrite.get(path, tick);
  }
}
