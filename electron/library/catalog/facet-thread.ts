import { parentPort, workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import { messageOf } from '../../../shared/failure.ts';
import type { CountingAnswer, CountingJob } from './counting.ts';
import { countFacet } from './facets.ts';
import { IdSet } from './id-set.ts';
import { ItemIndex } from './item-index.ts';
import { summariseSet } from './summary.ts';

const db = new Sqlite(String(workerData), { readonly: true, timeout: 30_000 });
const index = new ItemIndex(db);

function answer({ ticket, facet, words }: CountingJob): CountingAnswer {
  const items = new IdSet(words);
  try {
    return index.read(() =>
      facet
        ? { ticket, facet: countFacet(index, facet, items) }
        : { ticket, summary: summariseSet(index, items) },
    );
  } catch (error) {
    return { ticket, error: messageOf(error) };
  }
}

const waiting: (CountingJob | 'close')[] = [];

/** The newest first: while the user types, the older jobs are for queries that are gone. */
function workOnce(): void {
  const job = waiting.pop();
  if (job === 'close') {
    db.close();
    parentPort?.close();
  } else if (job) {
    parentPort?.postMessage(answer(job));
  }
  if (waiting.length > 0) setImmediate(workOnce);
}

parentPort?.on('message', (job: CountingJob | 'close') => {
  if (waiting.length === 0) setImmediate(workOnce);
  if (job === 'close') waiting.unshift(job);
  else waiting.push(job);
});
