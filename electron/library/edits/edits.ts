import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { BatchResult, editsContract } from '../../../shared/api/edits.ts';
import { Failure } from '../../../shared/failure.ts';
import { causeOf, errorCode } from '../runtime/system-error.ts';
import type { Needs } from '../services.ts';
import { openKeptDatabase } from '../storage/recovery.ts';
import { Runner } from './apply/runner.ts';
import { batchNamed, historyRow, rerunBatch, summaryOf } from './history.ts';
import { Journal } from './journal/journal.ts';
import { journalFile, journalMigrations } from './journal/migrations.ts';
import { rememberKeywords } from './keywords/word-lists.ts';
import { OpenPlans } from './plans/open-plans.ts';
import type { Plan } from './plans/plan.ts';
import { Turns } from './turns.ts';

const dayMs = 86_400_000;
/** A few keypresses that still wait when the app quits are worth the moment that they take. */
const mostChangesWhileClosing = 50;

/** The one path for every change: plan, apply, journal, undo. */
export interface Edits {
  calls: Handlers<typeof editsContract>;
  /** Answers `/plans/…`: thumbnails of planned files that are not in the catalogue yet. */
  respond(request: Request): Promise<Response>;
  /** Runs other work that changes photo files, in its turn and under the writers' lock. */
  exclusively<T>(work: () => Promise<T>): Promise<T>;
  /** Waits for the running batch to reach a safe point. */
  close(): Promise<void>;
}

/** Settles a batch that was interrupted, before anything else touches its files. */
export async function openEdits(
  services: Needs<'places' | 'metadata' | 'catalog' | 'scanner' | 'previews'>,
): Promise<Edits> {
  const folder = services.layout.journal;
  mkdirSync(folder, { recursive: true });
  const kept = openKeptDatabase(
    {
      file: join(folder, journalFile),
      migrations: journalMigrations,
      holds: 'the history of edits',
    },
    services,
  );
  const journal = new Journal(kept.db);
  const turns = new Turns(join(folder, 'lock'), services.tasks);
  const runner = new Runner(services, journal);
  const plans = new OpenPlans(services);
  if (runner.isBehind) await turns.takeIfFree(() => runner.catchUp());

  function exclusively<T>(work: () => Promise<T>): Promise<T> {
    return turns.take(async () => {
      try {
        await runner.catchUp();
        return await work();
      } catch (cause) {
        if (!['SQLITE_FULL', 'ENOSPC'].includes(errorCode(cause) ?? '')) throw cause;
        const message = `The history in ${folder} cannot be written: ${causeOf(cause)}.`;
        throw new Failure('unavailable', message, { cause });
      }
    });
  }

  function refuseWhileClosing(changes: number): void {
    if (turns.closing && changes > mostChangesWhileClosing) {
      throw new Failure('cancelled', 'Lightkeep is closing. Nothing was changed.');
    }
  }

  function apply(plan: Plan): Promise<BatchResult> {
    refuseWhileClosing(plan.summary.changes);
    rememberKeywords(services, plan.chosenKeywords);
    return runner.apply(plan);
  }

  function rerun(direction: 'forward' | 'back', id: number | undefined): Promise<BatchResult> {
    const verb = direction === 'back' ? 'Undo' : 'Redo';
    return exclusively(() =>
      rerunBatch(journal, { direction, id }, (batch) => {
        refuseWhileClosing(batch.items);
        return runner.run(batch, direction, `${verb}: ${batch.title}`);
      }),
    );
  }

  const calls: Edits['calls'] = {
    async 'plans.create'(request) {
      const plan = await plans.make(request);
      plans.keep(plan);
      return plan.summary;
    },
    'plans.rows': ({ id, show, offset, limit }) => plans.get(id).rows(show, offset, limit),
    'plans.discard': ({ id }) => plans.discard(id),
    'plans.apply'({ id }) {
      const plan = plans.take(id);
      return exclusively(() => apply(plan)).finally(() => plan.discard());
    },
    'edits.apply': (request) =>
      exclusively(async () => {
        const plan = await plans.make(request);
        try {
          return await apply(plan);
        } finally {
          plan.discard();
        }
      }),
    'history.list': ({ offset, limit }) => ({
      total: journal.batches.count(),
      bytes: journal.bytesOnDisk(),
      batches: journal.batches.page(offset, limit).map(summaryOf),
    }),
    'history.rows': ({ id, offset, limit }) =>
      journal
        .entriesOf(batchNamed(journal, id).id)
        .listed(offset, limit)
        .map((entry) => historyRow(entry, journal, services)),
    'history.undo': ({ id }) => rerun('back', id),
    'history.redo': ({ id }) => rerun('forward', id),
    'history.trim': ({ olderThanDays }) =>
      exclusively(() => {
        const newest = new Date(Math.max(0, Date.now() - olderThanDays * dayMs));
        const removed = journal.batches.removeUpTo(newest.toISOString());
        if (removed > 0) journal.shrink();
        services.events.emit('history', null);
        return Promise.resolve(removed);
      }),
  };

  function respond(request: Request): Promise<Response> {
    const [, id, place] = /^\/plans\/(\d+)\/(\d+)$/.exec(new URL(request.url).pathname) ?? [];
    if (id === undefined) return Promise.resolve(new Response(null, { status: 404 }));
    const [row] = plans.find(Number(id))?.rows('all', Number(place), 1) ?? [];
    if (row?.effect.kind !== 'copy') return Promise.resolve(new Response(null, { status: 204 }));
    return services.previews.respondWithFile(row.path);
  }

  async function close(): Promise<void> {
    await turns.close();
    plans.close();
    kept.close();
  }

  return { calls, respond, exclusively, close };
}
