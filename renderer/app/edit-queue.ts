import type { Input } from '../../shared/api/contract.ts';
import type { BatchResult } from '../../shared/api/edits.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import type { Selection } from '../../shared/selection.ts';
import { call } from '../api/client.ts';
import { bridge } from '../api/transport.ts';
import { summariseBatch, type BatchAction } from './batch-summary.ts';
import BatchDetails from './BatchDetails.svelte';
import type { Sheets } from './sheets.svelte.ts';
import type { Toasts } from './toasts.svelte.ts';

type Request = Input<'edits.apply'>;

/** Planning a second time, only to say why nothing changed, is worth it for a few photos. */
const mostExplained = 200;

async function skipReason(request: Request, { done, skipped }: BatchResult) {
  if (done > 0 || skipped === 0 || skipped > mostExplained) return undefined;
  const { id } = await call('plans.create', request);
  const rows = await call('plans.rows', { id, show: 'skips', offset: 0, limit: mostExplained });
  await call('plans.discard', { id });
  const reasons = rows.flatMap(({ effect }) => (effect.kind === 'skip' ? effect.reason : []));
  return [...new Set(reasons)].slice(0, 2).join(' · ');
}

/**
 * Has edits, undos and redos done in the order asked, and says how each went. IPC keeps that order,
 * so Electron sends each at once and the library finishes them even if the window closes. Requests
 * over HTTP can overtake each other, so a browser sends one at a time.
 */
export class EditQueue {
  readonly #toasts: Toasts;
  readonly #sheets: Sheets;
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;

  constructor(toasts: Toasts, sheets: Sheets) {
    this.#toasts = toasts;
    this.#sheets = sheets;
  }

  /** Whether closing the window now would drop edits that the library has not been sent. */
  get hasUnsent(): boolean {
    return !bridge && this.#waiting > 1;
  }

  apply(edit: EditRequest, selection: Selection): Promise<BatchResult | null> {
    const request = { edit, selection };
    return this.#enqueue('apply', () => call('edits.apply', request), request);
  }

  applyPlan(id: number): Promise<BatchResult | null> {
    return this.#enqueue('apply', () => call('plans.apply', { id }));
  }

  undo(id?: number): Promise<BatchResult | null> {
    return this.#enqueue('undo', () => call('history.undo', { id }));
  }

  redo(id?: number): Promise<BatchResult | null> {
    return this.#enqueue('redo', () => call('history.redo', { id }));
  }

  report(result: BatchResult, action: BatchAction, reason?: string): void {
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
    this.#toasts.show({ ...summariseBatch(result, action, reason), actions, topic });
  }

  #enqueue(action: BatchAction, send: () => Promise<BatchResult>, request?: Request) {
    this.#waiting++;
    const sent = bridge ? send() : this.#last.then(send);
    const outcome = Promise.allSettled([this.#last, sent])
      .then(() => sent)
      .then(async (result) => {
        this.report(result, action, request && (await skipReason(request, result)));
        return result;
      })
      .catch((error: unknown) => {
        this.#toasts.fail(error);
        return null;
      })
      .finally(() => this.#waiting--);
    this.#last = outcome;
    return outcome;
  }
}
