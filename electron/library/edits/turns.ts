import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { Failure } from '../../../shared/failure.ts';
import { errorCode } from '../runtime/system-error.ts';
import type { Tasks } from '../runtime/tasks.ts';

const retryEveryMs = 50;

/**
 * Lets one writer at a time at the photos: in order of asking within this process, and by a lock
 * among processes. The lock is SQLite's on an empty file, which the system frees when its holder
 * dies, however that happens.
 */
export class Turns {
  readonly #lock: Sqlite.Database;
  readonly #tasks: Tasks;
  #last: Promise<unknown> = Promise.resolve();
  #closed = false;

  constructor(lockFile: string, tasks: Tasks) {
    this.#lock = new Sqlite(lockFile, { timeout: 0 });
    this.#tasks = tasks;
  }

  take<T>(work: () => Promise<T>): Promise<T> {
    if (this.#closed) return Promise.reject(new Failure('cancelled', 'Lightkeep is closing.'));
    return this.#enqueue(async () => {
      if (!this.#tryLock()) await this.#waitForLock();
      return this.#holding(work);
    });
  }

  /** Does nothing while another process is writing. */
  takeIfFree(work: () => Promise<void>): Promise<void> {
    return this.#enqueue(async () => {
      if (this.#tryLock()) await this.#holding(work);
    });
  }

  get closing(): boolean {
    return this.#closed;
  }

  /** Turns that were asked for still come, so that no keypress is lost on quitting. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#last;
    this.#lock.close();
  }

  #enqueue<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#last.then(work);
    this.#last = Promise.allSettled([turn]);
    return turn;
  }

  async #holding<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.#lock.exec('ROLLBACK');
    }
  }

  #tryLock(): boolean {
    try {
      this.#lock.pragma('journal_mode = MEMORY');
      this.#lock.exec('BEGIN IMMEDIATE');
      return true;
    } catch (error) {
      if (errorCode(error) === 'SQLITE_BUSY') return false;
      throw error;
    }
  }

  #waitForLock(): Promise<void> {
    return this.#tasks.run('Waiting for another Lightkeep to finish', async ({ signal }) => {
      while (!this.#tryLock()) {
        if (signal.aborted || this.#closed) {
          throw new Failure('busy', 'Another Lightkeep is changing photos. Nothing was changed.');
        }
        await sleep(retryEveryMs);
      }
    });
  }
}
