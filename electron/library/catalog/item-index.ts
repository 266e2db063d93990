import type Sqlite from 'better-sqlite3';
import type { ItemId } from '../../../shared/item.ts';
import type { Database } from '../storage/database.ts';
import type { Attribute } from './attributes.ts';
import { IdSet, type IdList } from './id-set.ts';
import { itemLoader } from './item-rows.ts';
import { postingReader } from './postings.ts';

export interface CatalogState {
  identity: string;
  revision: number;
  moved: number;
  highestId: ItemId;
}

export interface Directory {
  id: number;
  path: string;
  folder: string;
  online: number;
}

/** Reads the catalogue's indexes, on the library's thread or the facets'. */
export class ItemIndex {
  readonly db: Database;
  readonly load;
  readonly postings;
  readonly #selectState;
  readonly #idQueries = new Map<string, Sqlite.Statement<unknown[], string>>();
  #state: CatalogState;
  /** Changes whenever what was worked out before may no longer hold. */
  #epoch = 0;
  #settled = false;
  #reading = false;

  constructor(db: Database) {
    this.db = db;
    this.load = itemLoader(db);
    this.postings = postingReader(db);
    this.#selectState = db.prepare<[], CatalogState>(
      'SELECT *, (SELECT coalesce(max(id), 0) FROM items) AS highestId FROM catalog_state',
    );
    this.#state = this.#currentState();
  }

  /** As of the `read` under way. */
  get state(): CatalogState {
    return this.#state;
  }

  #currentState(): CatalogState {
    const state = this.#selectState.get();
    if (!state) throw new Error('The catalogue has lost its state row');
    return state;
  }

  /** Runs `work` on one snapshot of the catalogue. All other methods belong inside it. */
  read<T>(work: () => T): T {
    if (this.#reading) return work();
    // A caller's transaction may yet roll back, and its revision number be given out again.
    const settled = !this.db.inTransaction;
    this.#reading = true;
    try {
      return this.db.transaction(() => {
        const state = this.#currentState();
        if (!this.#settled || state.revision !== this.#state.revision) this.#epoch++;
        this.#state = state;
        this.#settled = settled;
        return work();
      })();
    } finally {
      this.#reading = false;
    }
  }

  /** Keeps the latest `capacity` results until the catalogue changes. */
  memo<T>(capacity: number): (key: string, compute: () => T) => T {
    const kept = new Map<string, T>();
    let epoch = this.#epoch;
    return (key, compute) => {
      if (epoch !== this.#epoch) kept.clear();
      epoch = this.#epoch;
      const value = kept.get(key) ?? compute();
      kept.delete(key);
      kept.set(key, value);
      const [oldest] = kept.keys();
      if (kept.size > capacity && oldest !== undefined) kept.delete(oldest);
      return value;
    };
  }

  /** The `id` column of a SELECT, in its order. One JSON text crosses over faster than many rows. */
  ids(select: string, ...parameters: unknown[]): Uint32Array {
    const statement =
      this.#idQueries.get(select) ??
      this.db.prepare<unknown[], string>(`SELECT json_group_array(id) FROM (${select})`).pluck();
    this.#idQueries.set(select, statement);
    return new Uint32Array(JSON.parse(statement.get(...parameters) ?? '[]') as ItemId[]);
  }

  setOf(...lists: IdList[]): IdSet {
    return IdSet.of(this.#state.highestId, lists);
  }

  readonly #sets = this.memo<IdSet>(32);

  /** The items that have any of the values. */
  having(attribute: Attribute, values: readonly string[]): IdSet {
    const compute = () => this.setOf(this.postings.idsWith(attribute, values));
    return this.#sets(JSON.stringify([attribute, values]), compute);
  }

  everything(): IdSet {
    return this.having('kind', ['photo', 'video', 'raw']);
  }

  readonly #values = this.memo<string[]>(16);

  values(attribute: Attribute): string[] {
    return this.#values(attribute, () => this.postings.values(attribute));
  }

  readonly #directories = this.memo<Directory[]>(1);

  directories(): Directory[] {
    return this.#directories('', () =>
      this.db.prepare<[], Directory>('SELECT id, path, folder, online FROM directories').all(),
    );
  }

  inDirectories(directories: readonly Directory[]): IdSet {
    const values = directories.map(({ id }) => String(id));
    return this.setOf(this.postings.idsWith('directory', values));
  }
}
