import type { Batch, HistoryRow } from '../../shared/api/edits.ts';

const dateAndTime = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export function whenOf({ at }: Batch): string {
  return dateAndTime.format(new Date(at));
}

/** What sets a batch apart from one that simply went well. */
export function badgeOf({ state, failures }: Batch): string | null {
  if (state === 'partial') return 'Unfinished';
  if (state === 'undone') return 'Undone';
  return failures > 0 ? `${failures.toLocaleString('en')} failed` : null;
}

/** What running it forward again is called; null if nothing is left to do. */
export function redoLabelOf({ state, items, rows }: Batch): string | null {
  if (state === 'partial') return 'Finish';
  if (state === 'undone') return 'Redo';
  return rows > items ? 'Try the rest again' : null;
}

const rowStates = { applied: 'Done', undone: 'Undone', pending: 'Not done', failed: 'Failed' };

/** A row says its state only where that is not the whole batch's. */
export function rowStatusOf(row: HistoryRow, batch: Batch): string | undefined {
  return row.state === batch.state ? undefined : rowStates[row.state];
}
