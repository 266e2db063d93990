import type { FileReport } from '../../../../shared/api/edits.ts';
import type { Task } from '../../runtime/tasks.ts';
import { unscannedFinder } from '../../scan/known-names.ts';
import type { Needs } from '../../services.ts';
import { reportOf } from '../disk/file-problem.ts';
import type { Direction, StoredBatch } from '../journal/batches.ts';
import type { Entries } from '../journal/entries.ts';
import { isListed, mainPathOf, type Entry } from '../journal/entry.ts';
import type { Journal } from '../journal/journal.ts';
import type { Moment } from '../journal/trail.ts';
import { loanFinder } from '../takeout-sharing.ts';
import { SidecarNames } from './sidecar-names.ts';

export type RunServices = Needs<'metadata' | 'catalog' | 'scanner'>;

/** One pass over a batch, forward or back, and how it has gone so far. */
export class Run {
  readonly services: RunServices;
  readonly journal: Journal;
  readonly entries: Entries;
  readonly batch: StoredBatch;
  readonly direction: Direction;
  readonly failures: FileReport[] = [];
  readonly notes: FileReport[] = [];
  readonly sidecarNames = new SidecarNames();
  readonly unscannedBeside: ReturnType<typeof unscannedFinder>;
  readonly loansOf: ReturnType<typeof loanFinder>;
  done = 0;
  skipped = 0;
  tick = 0;
  total = 0;
  readonly #task: Task | null;
  #handled = 0;

  constructor(
    context: { services: RunServices; journal: Journal },
    batch: StoredBatch,
    direction: Direction,
    task: Task | null,
  ) {
    this.services = context.services;
    this.journal = context.journal;
    this.entries = context.journal.entriesOf(batch.id);
    this.batch = batch;
    this.direction = direction;
    this.#task = task;
    this.unscannedBeside = unscannedFinder(context.services.db);
    this.loansOf = loanFinder(context.services.scanner);
  }

  get cancelled(): boolean {
    return this.#task?.signal.aborted ?? false;
  }

  /** Whether Cancel came in time to leave something out. */
  get cutShort(): boolean {
    return this.cancelled && this.#handled < this.total;
  }

  get moment(): Moment {
    return { batch: this.batch.id, tick: this.tick };
  }

  /** The states of the entries that this run has work in. */
  get open(): Entry['state'][] {
    return this.direction === 'forward' ? ['pending', 'failed', 'undone'] : ['applied'];
  }

  /* These three change the entry in memory; the caller saves it with the rest of its group. */

  succeed(entry: Entry): void {
    entry.state = this.direction === 'forward' ? 'applied' : 'undone';
    entry.tick = this.tick;
    entry.phase = null;
    entry.problem = null;
    if (isListed(entry.work)) this.done += 1;
    this.advance();
  }

  fail(entry: Entry, error: unknown): void {
    const report = reportOf(error, mainPathOf(entry.work));
    if (entry.state === 'pending') entry.state = 'failed';
    entry.problem = report.message;
    this.failures.push(report);
    this.advance();
  }

  note(entry: Entry, path: string, message: string): void {
    entry.note = message;
    this.notes.push({ path, message });
  }

  advance(): void {
    this.#handled += 1;
    this.#task?.progress(this.#handled, this.total);
  }
}
