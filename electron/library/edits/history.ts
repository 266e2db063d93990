import type { Batch, HistoryRow } from '../../../shared/api/edits.ts';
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
export function batchToRun(journal: Journal, direction: Direction, id?: number): StoredBatch {
  const undoing = direction === 'back';
  if (id === undefined) {
    const batch = undoing ? journal.batches.nextToUndo() : journal.batches.nextToRedo();
    if (batch) return batch;
    throw new Failure('not-found', `There is nothing to ${undoing ? 'undo' : 'redo'}.`);
  }
  const batch = batchNamed(journal, id);
  const isThere = undoing ? batch.state === 'undone' : batch.state === 'applied' && !batch.failures;
  if (isThere) throw new Failure('invalid', `Batch ${id} is ${batch.state} already.`);
  return batch;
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
