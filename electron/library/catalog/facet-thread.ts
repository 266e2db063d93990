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

parentPort?.on('message', (job: CountingJob | 'close') => {
  if (job === 'close') {
    db.close();
    parentPort?.close();
  } else {
    parentPort?.postMessage(answer(job));
  }
});
