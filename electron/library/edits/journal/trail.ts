import type { FileMove } from '../../../../shared/api/edits.ts';
import type { Database } from '../../storage/database.ts';
import type { Stamp } from '../disk/file-state.ts';

export interface Moment {
  batch: number;
  tick: number;
}

/** Where a batch left a file, and in what state. */
type Mark = Moment & Stamp & { path: string };

/** What batches did to each path, in order: how an old batch finds its files after newer ones. */
export class Trail {
  readonly #add;
  readonly #nextMove;
  readonly #lastWrite;

  constructor(db: Database) {
    this.#add = db.prepare('INSERT INTO trail VALUES (?, ?, ?, ?, ?, ?)');
    this.#nextMove = db.prepare<[string, number], Mark>(
      `SELECT batch, tick, moved_to AS path, size, mtime_ms AS mtimeMs FROM trail
       WHERE path = ? AND tick > ? AND moved_to IS NOT NULL ORDER BY tick LIMIT 1`,
    );
    this.#lastWrite = db.prepare<[string, number], Mark>(
      `SELECT batch, tick, path, size, mtime_ms AS mtimeMs FROM trail
       WHERE path = ? AND tick > ? AND moved_to IS NULL ORDER BY tick DESC LIMIT 1`,
    );
  }

  moved({ batch, tick }: Moment, { from, to }: FileMove, { size, mtimeMs }: Stamp): void {
    this.#add.run(batch, tick, from, to, size, mtimeMs);
  }

  wrote({ batch, tick }: Moment, path: string, { size, mtimeMs }: Stamp): void {
    this.#add.run(batch, tick, path, null, size, mtimeMs);
  }

  /** The last move of the file that lay at `path` at `tick`, under whatever names it had since. */
  lastMoveSince(path: string, tick: number): Mark | undefined {
    let last: Mark | undefined;
    for (let next = this.#nextMove.get(path, tick); next;) {
      last = next;
      next = this.#nextMove.get(last.path, last.tick);
    }
    return last;
  }

  lastWriteSince(path: string, tick: number): Mark | undefined {
    return this.#lastWrite.get(path, tick);
  }

  /** Where the file that lay at `path` at `tick` is now. */
  follow(path: string, tick: number): string {
    return this.lastMoveSince(path, tick)?.path ?? path;
  }
}
