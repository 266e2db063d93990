import { randomBytes } from 'node:crypto';
import type { Batch } from '../../../../shared/api/edits.ts';
import type { Database } from '../../storage/database.ts';
import type { Entry } from './entry.ts';

export type Direction = 'forward' | 'back';

export interface StoredBatch extends Batch {
  token: string;
  libraryFolder: string | null;
  activity: 'recording' | 'running' | null;
  direction: Direction;
}

interface Totals extends Record<Entry['state'], number> {
  items: number;
  failures: number;
  rows: number;
  unsettled: number;
  bytes: number;
}

function stateOf(totals: Totals, direction: Direction): Batch['state'] {
  if (totals.unsettled > 0) return 'partial';
  if (totals.applied === 0) return direction === 'back' || totals.undone > 0 ? 'undone' : 'partial';
  return totals.pending + totals.undone > 0 ? 'partial' : 'applied';
}

/** The list of batches. */
export class Batches {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /** The journal's clock orders what was done to a path; it moves only when it is read. */
  nextTick(): number {
    const advance = this.#db.prepare('UPDATE clock SET tick = tick + 1 RETURNING tick');
    return Number(advance.pluck().all()[0]);
  }

  create(title: string, libraryFolder: string | null, tick: number): number {
    const { lastInsertRowid } = this.#db
      .prepare(
        `INSERT INTO batches (title, at, token, library_folder, activity, tick)
         VALUES (?, ?, ?, ?, 'recording', ?)`,
      )
      .run(title, new Date().toISOString(), randomBytes(4).toString('hex'), libraryFolder, tick);
    return Number(lastInsertRowid);
  }

  begin(id: number, direction: Direction, tick: number): void {
    this.#db
      .prepare(
        `UPDATE batches SET activity = 'running', state = 'partial', direction = ?, tick = ?
         WHERE id = ?`,
      )
      .run(direction, tick, id);
  }

  /** Sums the batch up. One that is not `tidy` stays to be settled again. */
  end(id: number, direction: Direction, tidy: boolean): void {
    const totals = this.#totals(id);
    const activity = tidy && totals.unsettled === 0 ? null : 'running';
    this.#db
      .prepare(
        `UPDATE batches SET activity = :activity, state = :state, items = :items,
           failures = :failures, row_count = :rows, bytes = :bytes
         WHERE id = :id`,
      )
      .run({ ...totals, id, activity, state: stateOf(totals, direction) });
  }

  remove(id: number): void {
    this.#db.prepare('DELETE FROM batches WHERE id = ?').run(id);
  }

  get(id: number): StoredBatch | undefined {
    return this.#select('id = ?', id)[0];
  }

  /** Under the writers' lock, these are the ones that were interrupted. */
  active(): StoredBatch[] {
    return this.#select('activity IS NOT NULL ORDER BY id DESC');
  }

  /** Epoch milliseconds; null once it has been done. */
  sweepAfter(id: number, time: number | null): void {
    this.#db.prepare('UPDATE batches SET sweep_after = ? WHERE id = ?').run(time, id);
  }

  dueForSweep(): StoredBatch[] {
    return this.#select('sweep_after <= ?', Date.now());
  }

  /** The batch to undo or redo next, apart from those that were passed over. */
  nextToRun(direction: Direction, passed: readonly number[]): StoredBatch | undefined {
    const open =
      direction === 'back' ? `state <> 'undone' ORDER BY id` : `state <> 'applied' ORDER BY tick`;
    const others = `id NOT IN (${passed.map(() => '?').join()})`;
    return this.#select(`${others} AND ${open} DESC LIMIT 1`, ...passed)[0];
  }

  /** Newest first. */
  page(offset: number, limit: number): StoredBatch[] {
    return this.#select('true ORDER BY id DESC LIMIT ? OFFSET ?', limit, offset);
  }

  count(): number {
    return Number(this.#db.prepare('SELECT count(*) FROM batches').pluck().get());
  }

  /** A batch that is not settled may be all that knows where a photo stands: it is kept. */
  removeUpTo(at: string): number {
    return this.#db.prepare('DELETE FROM batches WHERE at <= ? AND activity IS NULL').run(at)
      .changes;
  }

  #select(condition: string, ...values: number[]): StoredBatch[] {
    return this.#db
      .prepare<number[], StoredBatch>(
        `SELECT *, library_folder AS libraryFolder, row_count AS "rows" FROM batches
         WHERE ${condition}`,
      )
      .all(...values);
  }

  #totals(id: number): Totals {
    const totals = this.#db
      .prepare<{ id: number }, Totals>(
        `SELECT total(state = 'applied') AS applied, total(state = 'undone') AS undone,
           total(state = 'pending') AS pending, total(state = 'failed') AS failed,
           total(listed AND state <> 'failed') AS items, count(problem) AS failures,
           count(phase) AS unsettled, total(listed) AS "rows",
           total(octet_length(work))
             + (SELECT total(length(data)) FROM pieces WHERE batch = :id) AS bytes
         FROM entries WHERE batch = :id`,
      )
      .get({ id });
    if (!totals) throw new Error('A sum gave no row.');
    return totals;
  }
}
