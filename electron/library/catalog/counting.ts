import { Worker } from 'node:worker_threads';
import type { FacetName, FacetValue, SelectionSummary } from '../../../shared/api/browse.ts';
import { Failure } from '../../../shared/failure.ts';
import { entryPath } from '../runtime/entries.ts';
import type { IdSet } from './id-set.ts';

export interface CountingJob {
  ticket: number;
  /** Null asks for the summary. */
  facet: FacetName | null;
  words: Int32Array;
}

export interface CountingAnswer {
  ticket: number;
  facet?: FacetValue[];
  summary?: SelectionSummary;
  error?: string;
}

/** Counts on a thread of its own, started on first use, so that the grid never waits for it. */
export class Counting {
  readonly #file: string;
  readonly #waiting = new Map<number, (answer: CountingAnswer) => void>();
  #worker: Worker | null = null;
  #tickets = 0;
  #closed = false;

  constructor(catalogFile: string) {
    this.#file = catalogFile;
  }

  async facet(name: FacetName, items: IdSet): Promise<FacetValue[]> {
    const { facet, error } = await this.#ask(name, items);
    if (!facet) throw new Error(error);
    return facet;
  }

  async summary(items: IdSet): Promise<SelectionSummary> {
    const { summary, error } = await this.#ask(null, items);
    if (!summary) throw new Error(error);
    return summary;
  }

  #ask(facet: FacetName | null, { words }: IdSet): Promise<CountingAnswer> {
    if (this.#closed) throw new Failure('cancelled', 'The library is closing.');
    const job: CountingJob = { ticket: ++this.#tickets, facet, words };
    this.#worker ??= this.#start();
    this.#worker.postMessage(job);
    return new Promise((resolve) => this.#waiting.set(job.ticket, resolve));
  }

  #start(): Worker {
    const worker = new Worker(entryPath('facet-thread'), { workerData: this.#file });
    let cause = 'The counting thread ended';
    worker.on('message', (answer: CountingAnswer) => {
      this.#waiting.get(answer.ticket)?.(answer);
      this.#waiting.delete(answer.ticket);
    });
    worker.on('error', (error: Error) => (cause = error.stack ?? error.message));
    worker.on('exit', () => {
      this.#worker = null;
      for (const [ticket, resolve] of this.#waiting) resolve({ ticket, error: cause });
      this.#waiting.clear();
    });
    return worker;
  }

  /** The thread closes its own connection: ending it by force inside SQLite can crash the process. */
  async close(): Promise<void> {
    this.#closed = true;
    const worker = this.#worker;
    if (!worker) return;
    worker.postMessage('close');
    await new Promise((resolve) => worker.once('exit', resolve));
  }
}
