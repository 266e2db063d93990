import { randomInt, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Edit } from '../../../../shared/edits/edit.ts';
import { Failure } from '../../../../shared/failure.ts';
import type { Selection } from '../../../../shared/selection.ts';
import type { PlanSources } from '../planner.ts';
import { Plan } from './plan.ts';
import { fillPlan } from './planning.ts';

/** A window that closes does not discard its plans. */
const mostKept = 32;

/** The plans that wait to be looked at and applied. */
export class OpenPlans {
  readonly #sources: PlanSources;
  readonly #kept = new Map<number, Plan>();
  readonly #unfinished = new Map<number, AbortController>();
  /** A window that outlives a restart must not find another plan under its id. */
  #nextId = randomInt(2 ** 40);

  constructor(sources: PlanSources) {
    this.#sources = sources;
  }

  /** The caller keeps it, or discards it. */
  async make(request: { selection: Selection; edit: Edit; id?: number }): Promise<Plan> {
    const id = request.id ?? this.#nextId++;
    if (this.#kept.has(id) || this.#unfinished.has(id)) {
      throw new Failure('invalid', 'Another plan has that id.');
    }
    const plan = new Plan(id, join(this.#sources.scratch, `plan-${randomUUID()}.db`));
    const unwanted = new AbortController();
    this.#unfinished.set(id, unwanted);
    try {
      await this.#sources.tasks.run('Planning', (task) => {
        const signal = AbortSignal.any([task.signal, unwanted.signal]);
        return fillPlan(plan, request, this.#sources, { ...task, signal });
      });
      return plan;
    } catch (error) {
      plan.discard();
      throw error;
    } finally {
      this.#unfinished.delete(id);
    }
  }

  keep(plan: Plan): void {
    this.#kept.set(plan.summary.id, plan);
    const [oldest] = this.#kept.keys();
    if (this.#kept.size > mostKept && oldest !== undefined) this.discard(oldest);
  }

  find(id: number): Plan | undefined {
    return this.#kept.get(id);
  }

  get(id: number): Plan {
    const plan = this.find(id);
    if (!plan) throw new Failure('not-found', 'That plan was applied or dropped. Make it again.');
    return plan;
  }

  /** Hands the plan over, so that it is applied once and not discarded meanwhile. */
  take(id: number): Plan {
    const plan = this.get(id);
    this.#kept.delete(id);
    return plan;
  }

  discard(id: number): void {
    this.#unfinished.get(id)?.abort();
    this.#kept.get(id)?.discard();
    this.#kept.delete(id);
  }

  close(): void {
    for (const id of this.#kept.keys()) this.discard(id);
  }
}
