import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { BatchResult } from '../../../../shared/api/edits.ts';
import { Failure } from '../../../../shared/failure.ts';
import { causeOf } from '../../runtime/system-error.ts';
import type { Direction, StoredBatch } from '../journal/batches.ts';
import { mainPathOf } from '../journal/entry.ts';
import type { Journal } from '../journal/journal.ts';
import { followRelocations } from '../journal/relocation.ts';
import type { Plan } from '../plans/plan.ts';
import { runCopies } from './copying.ts';
import { Folders } from './folders.ts';
import { runMoves } from './moving.ts';
import { addOwnFolder, dropOwnFolder } from './own-folder.ts';
import { Run, type RunServices } from './run.ts';
import { settle, sweep } from './settling.ts';
import { runWrites } from './writing.ts';

const orphanLifeMs = 5000;

/** Copies are made before they are written to, and files are written before they move. */
const passes = [
  { kind: 'copy', work: runCopies },
  { kind: 'write', work: runWrites },
  { kind: 'move', work: runMoves },
] as const;

/** Applies, undoes and settles batches. The caller holds the writers' lock. */
export class Runner {
  readonly services: RunServices;
  readonly journal: Journal;
  /** Batches that wait for a disk: they are tried again when they are asked for. */
  readonly #postponed = new Set<number>();

  constructor(services: RunServices, journal: Journal) {
    this.services = services;
    this.journal = journal;
  }

  /** Comes first in every turn, since the last holder of the lock may have died. */
  async catchUp(): Promise<void> {
    followRelocations(this.journal, this.services.scanner.folders());
    for (const batch of this.journal.batches.active()) {
      if (batch.activity === 'recording') this.journal.batches.remove(batch.id);
      else if (!this.#postponed.has(batch.id)) await this.#recover(batch);
    }
    for (const batch of this.journal.batches.dueForSweep()) {
      await sweep(new Run(this, batch, batch.direction, null)).catch((error: unknown) =>
        this.services.log.error(`Batch ${batch.id} could not be swept`, error),
      );
      this.journal.batches.sweepAfter(batch.id, null);
    }
  }

  get isBehind(): boolean {
    const { batches } = this.journal;
    return batches.active().length + batches.dueForSweep().length > 0;
  }

  async apply(plan: Plan): Promise<BatchResult> {
    const { title, changes, skips } = plan.summary;
    const nothing = { batchId: null, title, done: 0, failures: [], notes: [], cancelled: false };
    if (changes === 0) return { ...nothing, skipped: skips };
    const batch = await this.#record(plan);
    const result = await this.run(batch, 'forward', title);
    const isEmpty = result.done === 0 && this.journal.batches.get(batch.id)?.activity === null;
    if (isEmpty) {
      this.journal.batches.remove(batch.id);
      this.services.events.emit('history', null);
    }
    return { ...result, batchId: isEmpty ? null : batch.id, skipped: result.skipped + skips };
  }

  run(batch: StoredBatch, direction: Direction, label: string): Promise<BatchResult> {
    return this.services.tasks.run(label, async (task) => {
      const run = new Run(this, batch, direction, task);
      const tidy = batch.activity !== 'running' || (await this.#settle(batch));
      try {
        await this.#holdingScans(() => this.#runPasses(run, tidy));
      } catch (cause) {
        this.services.log.error(`Batch ${batch.id} stopped`, cause);
        await this.#settle(batch);
        const message = `${label} stopped: ${causeOf(cause)}. Finish or undo it from the history.`;
        throw new Failure('internal', message, { cause });
      } finally {
        this.services.events.emit('history', null);
      }
      for (const { work } of run.entries.unsettled()) {
        const message = 'It was interrupted here, and waits for its disk to be back.';
        run.failures.push({ path: mainPathOf(work), message });
      }
      const { done, skipped, failures, notes, cutShort: cancelled } = run;
      return { batchId: batch.id, title: batch.title, done, skipped, failures, notes, cancelled };
    });
  }

  /** The whole plan goes into the journal, so that a batch can be finished after a crash. */
  async #record(plan: Plan): Promise<StoredBatch> {
    const { batches } = this.journal;
    const { id, tick } = this.journal.atOnce(() => {
      const tick = batches.nextTick();
      return { id: batches.create(plan.summary.title, plan.libraryFolder, tick), tick };
    });
    const entries = this.journal.entriesOf(id);
    for (const page of plan.pages()) {
      entries.save(
        page.map((step) => ({ ...step, state: 'pending', phase: null, tick, problem: null })),
      );
      await setImmediate();
    }
    const batch = batches.get(id);
    if (!batch) throw new Error('The batch was not recorded.');
    return batch;
  }

  async #runPasses(run: Run, tidy: boolean): Promise<void> {
    const { batches } = this.journal;
    const counts = run.entries.countsByKind(run.open);
    const ordered = run.direction === 'forward' ? passes : passes.toReversed();
    const due = ordered.filter(({ kind }) => counts.has(kind));
    const folders = new Folders(run);
    run.total = [...counts.values()].reduce((sum, count) => sum + count, 0);
    this.journal.atOnce(() => {
      run.tick = batches.nextTick();
      batches.begin(run.batch.id, run.direction, run.tick);
      run.entries.clearProblems(run.direction === 'forward' ? 'applied' : 'undone');
    });
    if (run.direction === 'forward') await addOwnFolder(run, folders);
    for (const [index, { work }] of due.entries()) {
      if (index > 0) run.tick = batches.nextTick();
      await work(run, folders);
    }
    await this.#end(run, tidy);
  }

  async #end(run: Run, tidy: boolean): Promise<void> {
    if (run.entries.unsettled().length === 0) {
      await dropOwnFolder(run);
      const folders = new Folders(run);
      folders.removeUnused();
      const left = new Set<string>();
      for (const { work } of run.entries.inStates('move', ['applied'])) {
        for (const { from } of work.files) left.add(dirname(from));
      }
      folders.removeEmptied(left);
    }
    this.journal.batches.end(run.batch.id, run.direction, tidy);
  }

  async #recover(batch: StoredBatch): Promise<void> {
    this.journal.batches.sweepAfter(batch.id, Date.now() + orphanLifeMs);
    await this.#settle(batch);
    if (this.journal.batches.get(batch.id)?.state === 'partial') {
      this.services.notices.push(
        `Batch ${batch.id} (${batch.title}) was interrupted. Finish or undo it from the history.`,
      );
    }
    this.services.events.emit('history', null);
  }

  /** Never throws: what cannot be settled now stays on record, and must not shut the library. */
  async #settle({ id }: StoredBatch): Promise<boolean> {
    this.#postponed.add(id);
    try {
      const batch = this.journal.batches.get(id);
      if (!batch) return true;
      const run = new Run(this, batch, batch.direction, null);
      run.tick = this.journal.batches.nextTick();
      const tidy = await this.#holdingScans(() => settle(run));
      for (const { path, message } of run.notes) this.services.notices.push(`${path}: ${message}`);
      await this.#end(run, tidy);
      if (this.journal.batches.get(id)?.activity === null) this.#postponed.delete(id);
      return tidy;
    } catch (error) {
      this.services.log.error(`Batch ${id} could not be settled`, error);
      return false;
    }
  }

  async #holdingScans<T>(work: () => Promise<T>): Promise<T> {
    const release = await this.services.scanner.hold();
    return work().finally(release);
  }
}
