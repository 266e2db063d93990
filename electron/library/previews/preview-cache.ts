import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Log } from '../runtime/log.ts';
import { errorCode } from '../runtime/system-error.ts';

export type CachedRendition = 'thumbnail' | 'preview';

/** Thumbnails are all that an offline drive has to show, so previews may not push them below this. */
const thumbnailShare = 0.8;
const touchAfterMs = 60_000;

// The data has a table of its own, so that noting a use does not rewrite a picture.
const schema = `
  CREATE TABLE IF NOT EXISTS entries (
    id INTEGER PRIMARY KEY,
    rendition TEXT NOT NULL,
    key TEXT NOT NULL,
    bytes INTEGER NOT NULL,
    used INTEGER NOT NULL,
    UNIQUE (rendition, key)
  ) STRICT;
  CREATE INDEX IF NOT EXISTS entries_by_use ON entries (rendition, used);
  CREATE TABLE IF NOT EXISTS pictures (id INTEGER PRIMARY KEY, data BLOB NOT NULL) STRICT;
  CREATE TABLE IF NOT EXISTS totals (rendition TEXT PRIMARY KEY, bytes INTEGER NOT NULL) STRICT;
  CREATE TRIGGER IF NOT EXISTS entry_added AFTER INSERT ON entries BEGIN
    INSERT INTO totals VALUES (new.rendition, new.bytes)
      ON CONFLICT DO UPDATE SET bytes = bytes + new.bytes;
  END;
  CREATE TRIGGER IF NOT EXISTS entry_removed AFTER DELETE ON entries BEGIN
    UPDATE totals SET bytes = bytes - old.bytes WHERE rendition = old.rendition;
    DELETE FROM pictures WHERE id = old.id;
  END;
`;

function prepare(db: Sqlite.Database) {
  db.pragma('auto_vacuum = INCREMENTAL');
  db.pragma('journal_mode = WAL');
  db.pragma('synchronous = NORMAL');
  db.pragma('cache_size = -4000');
  db.exec(schema);
  return {
    db,
    find: db.prepare<[string, string], { id: number; used: number }>(
      'SELECT id, used FROM entries WHERE rendition = ? AND key = ?',
    ),
    read: db.prepare<[number], Buffer>('SELECT data FROM pictures WHERE id = ?').pluck(),
    touch: db.prepare('UPDATE entries SET used = ? WHERE id = ?'),
    enter: db.prepare('INSERT OR IGNORE INTO entries VALUES (NULL, ?, ?, ?, ?)'),
    store: db.prepare('INSERT INTO pictures VALUES (?, ?)'),
    total: db.prepare<[string], number>('SELECT bytes FROM totals WHERE rendition = ?').pluck(),
    evict: db.prepare(
      'DELETE FROM entries WHERE id = (SELECT id FROM entries WHERE rendition = ? ORDER BY used LIMIT 1)',
    ),
  };
}

type Store = ReturnType<typeof prepare>;

/**
 * Pictures by key, least recently used out first. It holds nothing that cannot be drawn again, so a
 * damaged one is thrown away, and a failure to use it is only logged.
 */
export class PreviewCache {
  readonly #folder: string;
  readonly #limit: () => number;
  readonly #log: Log;
  #store: Store | undefined;
  #db: Sqlite.Database | undefined;
  #lastFault: string | null = null;
  #closed = false;

  constructor(folder: string, limitInBytes: () => number, log: Log) {
    this.#folder = folder;
    this.#limit = limitInBytes;
    this.#log = log;
  }

  has(rendition: CachedRendition, key: string): boolean {
    return this.#use(({ find }) => find.get(rendition, key)) !== undefined;
  }

  get(rendition: CachedRendition, key: string): Buffer | undefined {
    const entry = this.#use(({ find }) => find.get(rendition, key));
    if (!entry) return undefined;
    const now = Date.now();
    if (now - entry.used > touchAfterMs) this.#use(({ touch }) => touch.run(now, entry.id));
    return this.#use(({ read }) => read.get(entry.id));
  }

  put(rendition: CachedRendition, key: string, data: Uint8Array): void {
    this.#use((store) => {
      const add = store.db.transaction(() => {
        const entered = store.enter.run(rendition, key, data.length, Date.now());
        if (entered.changes > 0) store.store.run(entered.lastInsertRowid, data);
        this.#evict(store, 200);
      });
      add.immediate();
    });
  }

  /** Whether a thumbnail can be added without pushing another out. */
  hasRoom(): boolean {
    const bytes = this.#use(({ total }) => total.get('thumbnail') ?? 0);
    return bytes !== undefined && bytes < thumbnailShare * this.#limit();
  }

  /** One short step towards a lowered limit. False once there is nothing left to do. */
  shrink(): boolean {
    const step = (store: Store) => {
      const evicted = store.db.transaction(() => this.#evict(store, 50)).immediate();
      store.db.exec('PRAGMA incremental_vacuum(1000)');
      return evicted > 0 || Number(store.db.pragma('freelist_count', { simple: true })) > 0;
    };
    return this.#use(step) ?? false;
  }

  close(): void {
    this.#closed = true;
    this.#db?.close();
  }

  #evict({ total, evict }: Store, atMost: number): number {
    const limit = this.#limit();
    for (let evicted = 0; evicted < atMost; evicted++) {
      const thumbnails = total.get('thumbnail') ?? 0;
      if (thumbnails + (total.get('preview') ?? 0) <= limit) return evicted;
      evict.run(thumbnails > thumbnailShare * limit ? 'thumbnail' : 'preview');
    }
    return atMost;
  }

  #use<T>(work: (store: Store) => T): T | undefined {
    if (this.#closed) return undefined;
    try {
      if (!this.#store) {
        mkdirSync(this.#folder, { recursive: true });
        this.#db ??= new Sqlite(join(this.#folder, 'cache.db'), { timeout: 2000 });
        this.#store = prepare(this.#db);
      }
      return work(this.#store);
    } catch (error) {
      const fault = errorCode(error) ?? 'unknown';
      if (fault !== this.#lastFault) this.#log.error('The preview cache failed', error);
      this.#lastFault = fault;
      if (/^SQLITE_(CORRUPT|NOTADB)/.test(fault)) this.#discard();
      return undefined;
    }
  }

  #discard(): void {
    this.#db?.close();
    this.#db = this.#store = undefined;
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
