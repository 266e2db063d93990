import type { Batch, BatchResult, FileReport, HistoryRow } from '../../../shared/api/edits.ts';
import { Failure } from '../../../shared/failure.ts';
import { mediaUrl } from '../../../shared/media-url.ts';
import type { Needs } from '../services.ts';
import type { Direction, StoredBatch } from './journal/batches.ts';
import { effectOf, mainPathOf, type Entry } from './journal/entry.ts';
import type { Journal } from './journal/journal.ts';

export function summaryOf(batch: StoredBatch): Batch {
  const { id, title, at, state, items, failures, rows, bytes } = batch;
  return { id, title, at, state, items, failures, rows, bytes };
}

export function batchNamed({ batches }: Journal, id: number): StoredBatch {
  const batch = batches.get(id);
  if (!batch) throw new Failure('not-found', `The history has no batch ${id}.`);
  return batch;
}

/** The batch that an undo or a redo means. */
function batchToRun(journal: Journal, direction: Direction, id?: number): StoredBatch {
  const undoing = direction === 'back';
  if (id === undefined) {
    const batch = journal.batches.nextToRun(direction, []);
    if (batch) return batch;
    throw new Failure('not-found', `There is nothing to ${undoing ? 'undo' : 'redo'}.`);
  }
  const batch = batchNamed(journal, id);
  const isThere = undoing ? batch.state === 'undone' : batch.state === 'applied' && !batch.failures;
  if (isThere) throw new Failure('invalid', `Batch ${id} is ${batch.state} already.`);
  return batch;
}

/**
 * Undoes or redoes a batch. Where none is named, one that was left unfinished in this direction is
 * tried again, and passed over if it gets no further: one lost file must not bar all before it.
 */
export async function rerunBatch(
  journal: Journal,
  { direction, id }: { direction: Direction; id: number | undefined },
  run: (batch: StoredBatch) => Promise<BatchResult>,
): Promise<BatchResult> {
  const passed: number[] = [];
  const notes: FileReport[] = [];
  for (let batch = batchToRun(journal, direction, id); ;) {
    const wasTried = batch.direction === direction && batch.failures > 0;
    const result = await run(batch);
    const isStuck =
      wasTried && result.done === 0 && result.failures.length > 0 && !result.cancelled;
    passed.push(batch.id);
    const next = isStuck && id === undefined && journal.batches.nextToRun(direction, passed);
    if (!next) return { ...result, notes: [...notes, ...result.notes] };
    for (const { path, message } of result.failures) {
      notes.push({ path, message: `Batch ${batch.id} was passed over. ${message}` });
    }
    batch = next;
  }
}

function whereItIs({ work, state, tick }: Entry, { trail }: Journal): string {
  const arrived = work.kind !== 'write' && state === 'applied' ? work.files[0]?.to : undefined;
  return trail.follow(arrived ?? mainPathOf(work), tick);
}

export function historyRow(
  entry: Entry,
  journal: Journal,
  { scanner, catalog }: Needs<'scanner' | 'catalog'>,
): HistoryRow {
  const itemId = scanner.itemAt(whereItIs(entry, journal));
  const item = itemId === null ? null : catalog.get(itemId);
  return {
    itemId,
    path: mainPathOf(entry.work),
    thumbnail: item && mediaUrl(item, 'thumbnail'),
    effect: effectOf(entry.work),
    note: entry.problem ?? entry.note,
    state: entry.state,
  };
}
