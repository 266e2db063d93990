import type { Database } from '../../storage/database.ts';
import { isListed, isOfKind, type Entry, type Side, type Work, type WorkOf } from './entry.ts';

const pageSize = 500;
const columns = 'seq, state, phase, tick, note, problem, work';

type Row = Omit<Entry, 'work'> & { work: string };

export interface DeltaAddress {
  seq: number;
  rewrite: number;
  side: Side;
}

export interface Piece extends DeltaAddress {
  position: number;
  data: Buffer;
}

function entryOf(row: Row): Entry {
  return { ...row, work: JSON.parse(row.work) as Work };
}

/** The entries of one batch, and their deltas. Each save is on the disk when it returns. */
export class Entries {
  readonly #db: Database;
  readonly #batch: number;
  readonly #one;
  readonly #save;
  readonly #savePiece;
  readonly #piece;

  constructor(db: Database, batch: number) {
    this.#db = db;
    this.#batch = batch;
    this.#one = db.prepare<[number, number], Row>(
      `SELECT ${columns} FROM entries WHERE batch = ? AND seq = ?`,
    );
    this.#save = db.prepare(
      `INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET
         state = excluded.state, phase = excluded.phase, tick = excluded.tick,
         note = excluded.note, problem = excluded.problem, work = excluded.work`,
    );
    this.#savePiece = db.prepare('INSERT OR REPLACE INTO pieces VALUES (?, ?, ?, ?, ?, ?)');
    this.#piece = db.prepare<[number, number, number, Side, number], { data: Buffer }>(
      'SELECT data FROM pieces WHERE (batch, seq, rewrite, side, position) = (?, ?, ?, ?, ?)',
    );
  }

  save(entries: readonly Entry[], pieces: readonly Piece[] = []): void {
    if (entries.length + pieces.length === 0) return;
    const batch = this.#batch;
    this.#db.transaction(() => {
      for (const { seq, state, phase, tick, note, problem, work } of entries) {
        const listed = Number(isListed(work));
        const json = JSON.stringify(work);
        this.#save.run(batch, seq, work.kind, listed, state, phase, tick, note, problem, json);
      }
      for (const { seq, rewrite, side, position, data } of pieces) {
        this.#savePiece.run(batch, seq, rewrite, side, position, data);
      }
    })();
  }

  remove(entries: readonly Entry[]): void {
    const remove = this.#db.prepare('DELETE FROM entries WHERE batch = ? AND seq = ?');
    for (const { seq } of entries) remove.run(this.#batch, seq);
  }

  /** Why an entry could not leave a state no longer matters once it is meant to stay there. */
  clearProblems(state: Entry['state']): void {
    this.#db
      .prepare(
        'UPDATE entries SET problem = NULL WHERE batch = ? AND state = ? AND problem NOT NULL',
      )
      .run(this.#batch, state);
  }

  get<Kind extends Work['kind']>(seq: number, kind: Kind): Entry<WorkOf<Kind>> {
    const row = this.#one.get(this.#batch, seq);
    const entry = row && entryOf(row);
    if (!entry || !isOfKind(entry, kind)) throw new Error(`The history lacks entry ${seq}.`);
    return entry;
  }

  /** Entries that a crash or a lost disk left in a phase are not among them. */
  *inStates<Kind extends Work['kind']>(
    kind: Kind,
    states: readonly Entry['state'][],
  ): Generator<Entry<WorkOf<Kind>>> {
    const wanted = 'kind = ? AND phase IS NULL AND state IN (SELECT value FROM json_each(?))';
    for (const entry of this.#where(wanted, kind, JSON.stringify(states))) {
      if (isOfKind(entry, kind)) yield entry;
    }
  }

  countsByKind(states: readonly Entry['state'][]): Map<Work['kind'], number> {
    const rows = this.#db
      .prepare<[number, string], { kind: Work['kind']; count: number }>(
        `SELECT kind, count(*) AS count FROM entries
         WHERE batch = ? AND state IN (SELECT value FROM json_each(?)) GROUP BY kind`,
      )
      .all(this.#batch, JSON.stringify(states));
    return new Map(rows.map(({ kind, count }) => [kind, count]));
  }

  all(): Generator<Entry> {
    return this.#where('true');
  }

  unsettled(): Entry[] {
    return [...this.#where('phase IS NOT NULL')];
  }

  /** A copy's line also tells why the write that follows it failed. */
  listed(offset: number, limit: number): Entry[] {
    return this.#db
      .prepare<[number, number, number], Row>(
        `SELECT seq, state, phase, tick, note, work, coalesce(problem,
           (SELECT problem FROM entries WHERE batch = line.batch AND seq = line.seq + 1 AND NOT listed)
         ) AS problem
         FROM entries line WHERE batch = ? AND listed ORDER BY seq LIMIT ? OFFSET ?`,
      )
      .all(this.#batch, limit, offset)
      .map(entryOf);
  }

  *delta({ seq, rewrite, side }: DeltaAddress, pieces: number): Generator<Buffer> {
    for (let position = 0; position < pieces; position++) {
      const piece = this.#piece.get(this.#batch, seq, rewrite, side, position);
      if (!piece) throw new Error('its undo data is missing');
      yield piece.data;
    }
  }

  /** A page at a time, so that the caller may write and wait in between. */
  *#where(condition: string, ...values: string[]): Generator<Entry> {
    const page = this.#db.prepare<(string | number)[], Row>(
      `SELECT ${columns} FROM entries WHERE batch = ? AND seq > ? AND ${condition}
       ORDER BY seq LIMIT ${pageSize}`,
    );
    for (let after: number | undefined = -1; after !== undefined;) {
      const rows: Row[] = page.all(this.#batch, after, ...values);
      yield* rows.map(entryOf);
      after = rows[pageSize - 1]?.seq;
    }
  }
}
