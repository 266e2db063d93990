import type { BatchResult } from '../../shared/api/edits.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import type { Selection } from '../../shared/selection.ts';
import { call } from '../api/client.ts';
import { summariseBatch, type BatchAction } from './batch-summary.ts';
import BatchDetails from './BatchDetails.svelte';
import type { Sheets } from './sheets.svelte.ts';
import type { Toasts } from './toasts.svelte.ts';

/** Sends edits, undos and redos one at a time, in the order asked, and says how each went. */
export class EditQueue {
  readonly #toasts: Toasts;
  readonly #sheets: Sheets;
  #last: Promise<unknown> = Promise.resolve();

  constructor(toasts: Toasts, sheets: Sheets) {
    this.#toasts = toasts;
    this.#sheets = sheets;
  }

  apply(edit: EditRequest, selection: Selection): Promise<BatchResult | null> {
    return this.#enqueue('apply', () => call('edits.apply', { edit, selection }));
  }

  undo(id?: number): Promise<BatchResult | null> {
    return this.#enqueue('undo', () => call('history.undo', { id }));
  }

  redo(id?: number): Promise<BatchResult | null> {
    return this.#enqueue('redo', () => call('history.redo', { id }));
  }

  report(result: BatchResult, action: BatchAction): void {
    const { batchId, failures, notes } = result;
    const actions = [];
    if (failures.length + notes.length > 0) {
      actions.push({ label: 'Details', run: () => this.#sheets.open(BatchDetails, { result }) });
    }
    if (batchId !== null && result.done > 0) {
      const undo = { label: 'Undo', run: () => this.undo(batchId) };
      actions.push(action === 'undo' ? { label: 'Redo', run: () => this.redo(batchId) } : undo);
    }
    // The next edit's toast must not sweep a failure away.
    const topic = failures.length > 0 ? 'failed batch' : 'batch';
    this.#toasts.show({ ...summariseBatch(result, action), actions, topic });
  }

  #enqueue(action: BatchAction, send: () => Promise<BatchResult>): Promise<BatchResult | null> {
    const outcome = this.#last.then(send).then(
      (result) => {
        this.report(result, action);
        return result;
      },
      (error: unknown) => {
        this.#toasts.fail(error);
        return null;
      },
    );
    this.#last = outcome;
    return outcome;
  }
}
