import { rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import type { PlanRow, PlanSummary } from '../../../../shared/api/edits.ts';
import { effectOf, isListed, type Entry, type Work } from '../journal/entry.ts';

const pageSize = 2000;

/** A line of a plan: work to do, or the reason for doing none. */
export interface Line extends Omit<PlanRow, 'effect'> {
  work: Work | { kind: 'skip'; reason: string };
}

interface Row extends Omit<Line, 'work'> {
  work: string;
}

/** A plan of any size, in a database of its own that lasts as long as the process wants it. */
export class Plan {
  readonly summary: PlanSummary;
  libraryFolder: string | null = null;
  /** Keywords that the user chose, to be offered again once the plan is applied. */
  chosenKeywords: string[] = [];
  readonly #db: Sqlite.Database;
  readonly #add: Sqlite.Statement;

  constructor(id: number, file: string) {
    this.summary = { id, title: '', changes: 0, skips: 0, notes: [], destinations: [] };
    this.#db = new Sqlite(file);
    // Its one transaction is never committed, so a small plan never reaches the disk.
    this.#db.exec(`
      PRAGMA journal_mode = MEMORY;
      PRAGMA synchronous = OFF;
      BEGIN;
      CREATE TABLE lines (
        seq INTEGER PRIMARY KEY,
        -- Its place among all lines, and among the changes or the skips, for paging.
        "all" INTEGER, changes INTEGER, skips INTEGER,
        itemId INTEGER, path TEXT, thumbnail TEXT, note TEXT, work TEXT
      );
      CREATE INDEX by_all ON lines ("all");
      CREATE INDEX by_changes ON lines (changes) WHERE changes IS NOT NULL;
      CREATE INDEX by_skips ON lines (skips) WHERE skips IS NOT NULL;
    `);
    this.#add = this.#db.prepare('INSERT INTO lines VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)');
  }

  /** The number of lines, which is also the place of the next. */
  get length(): number {
    return this.summary.changes + this.summary.skips;
  }

  add({ itemId, path, thumbnail, note, work }: Line): void {
    const { summary, length } = this;
    let places: (number | null)[] = [null, null, null];
    if (work.kind === 'skip') places = [length, null, summary.skips++];
    else if (isListed(work)) places = [length, summary.changes++, null];
    this.#add.run(...places, itemId, path, thumbnail, note, JSON.stringify(work));
  }

  rows(show: 'all' | 'changes' | 'skips', offset: number, limit: number): PlanRow[] {
    return this.#db
      .prepare<[number, number], Row>(
        `SELECT itemId, path, thumbnail, note, work FROM lines
         WHERE "${show}" >= ? ORDER BY "${show}" LIMIT ?`,
      )
      .all(offset, limit)
      .map(({ work: json, ...row }) => {
        const work = JSON.parse(json) as Line['work'];
        return { ...row, effect: work.kind === 'skip' ? work : effectOf(work) };
      });
  }

  /** The work to do, in order. */
  *pages(): Generator<Pick<Entry, 'seq' | 'note' | 'work'>[]> {
    const page = this.#db.prepare<[number], { seq: number; note: string | null; work: string }>(
      `SELECT seq, note, work FROM lines WHERE seq > ? AND skips IS NULL
       ORDER BY seq LIMIT ${pageSize}`,
    );
    for (let after: number | undefined = 0; after !== undefined;) {
      const rows = page.all(after);
      yield rows.map((row) => ({ ...row, work: JSON.parse(row.work) as Work }));
      after = rows[pageSize - 1]?.seq;
    }
  }

  discard(): void {
    this.#db.close();
    rmSync(this.#db.name, { force: true });
  }
}
