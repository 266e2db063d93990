import { statSync } from 'node:fs';
import type { Database } from '../../storage/database.ts';
import { Batches } from './batches.ts';
import { Entries } from './entries.ts';
import { Trail } from './trail.ts';

/** The history, and all that undoes it. Only the holder of the writers' lock changes it. */
export class Journal {
  readonly db: Database;
  readonly batches: Batches;
  readonly trail: Trail;

  constructor(db: Database) {
    this.db = db;
    this.batches = new Batches(db);
    this.trail = new Trail(db);
  }

  entriesOf(batch: number): Entries {
    return new Entries(this.db, batch);
  }

  /** One commit, and one flush, for all that `work` saves. */
  atOnce<T>(work: () => T): T {
    return this.db.transaction(work).immediate();
  }

  bytesOnDisk(): number {
    const sizeOf = (file: string) => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    return sizeOf(this.db.name) + sizeOf(`${this.db.name}-wal`);
  }

  /** Gives the space of forgotten batches back to the disk. */
  shrink(): void {
    this.db.exec('VACUUM');
    this.db.pragma('wal_checkpoint(TRUNCATE)');
  }
}
