import { setTimeout } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { errorCode } from '../runtime/system-error.ts';
import type { Database } from '../storage/database.ts';

const holdRetryMs = 2;
const passRetryMs = 40;

/**
 * Keeps what a scan concludes apart from batches that change files, in this process and in others.
 * A scan passes only for the instant of a synchronous step, so a batch never waits for a read.
 *
 * The lock is a transaction on an empty SQLite file: the system frees it when its process dies.
 */
export class Gate {
  readonly #file: string;
  #lock: Database | undefined;
  #holds = 0;

  constructor(file: string) {
    this.#file = file;
  }

  /** Stops scans from passing until released. Holds within one process do not exclude each other. */
  async hold(): Promise<() => void> {
    while (this.#holds === 0 && !this.#take()) await setTimeout(holdRetryMs);
    this.#holds++;
    let released = false;
    return () => {
      if (released) return;
      released = true;
      if (--this.#holds === 0) this.#free();
    };
  }

  /** Runs a step when no batch is at work. Rejects if the signal aborts while it waits. */
  async pass<T>(step: () => T, signal?: AbortSignal): Promise<T> {
    while (this.#holds > 0 || !this.#take()) await setTimeout(passRetryMs, null, { signal });
    try {
      return step();
    } finally {
      this.#free();
    }
  }

  close(): void {
    this.#lock?.close();
  }

  #take(): boolean {
    try {
      if (!this.#lock) {
        const lock = new Sqlite(this.#file, { timeout: 0 });
        this.#lock = lock;
        lock.pragma('journal_mode = MEMORY');
      }
      this.#lock.exec('BEGIN IMMEDIATE');
      return true;
    } catch (error) {
      if (errorCode(error) === 'SQLITE_BUSY') return false;
      throw error;
    }
  }

  #free(): void {
    if (this.#lock?.open) this.#lock.exec('ROLLBACK');
  }
}
