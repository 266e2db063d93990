import type { Input } from '../../shared/api/contract.ts';
import type { PlanSummary } from '../../shared/api/edits.ts';
import type { FailureData } from '../../shared/failure.ts';
import { call } from '../api/client.ts';
import { shownFailure } from '../ui/remote.svelte.ts';

type Request = Input<'plans.create'>;

const typingPauseMs = 180;

function discard(plan: Pick<PlanSummary, 'id'> | null): void {
  if (plan) call('plans.discard', { id: plan.id }).catch(shownFailure);
}

/**
 * The plan for a request that changes as the user types. One is made at a time, and the last stays
 * on show until the next is there. Make it while a component initialises.
 */
export class LivePlan {
  plan = $state.raw<PlanSummary | null>(null);
  failure = $state.raw<FailureData | null>(null);
  /** The plan on show does not answer the present request, so it must not be applied. */
  outdated = $state(true);
  #held: PlanSummary | null = null;
  #queue = Promise.resolve();

  constructor(request: () => Request | null) {
    // As text, so that a request that is rebuilt with the same content is not planned again.
    const wanted = $derived(JSON.stringify(request()));
    $effect(() => {
      const input = JSON.parse(wanted) as Request | null;
      const turn = new AbortController();
      this.outdated = true;
      const timer = setTimeout(() => {
        this.#queue = this.#queue.then(() => this.#make(input, turn.signal));
      }, typingPauseMs);
      return () => {
        clearTimeout(timer);
        turn.abort();
      };
    });
    $effect(() => () => this.#hold(null));
  }

  /** The plan is about to be applied, so it must outlast the sheet. */
  keep(): void {
    this.#held = null;
  }

  #hold(plan: PlanSummary | null): void {
    discard(this.#held);
    this.#held = plan;
  }

  async #make(input: Request | null, superseded: AbortSignal): Promise<void> {
    if (superseded.aborted) return;
    let plan: PlanSummary | null = null;
    let failure: FailureData | null = null;
    // A plan for a whole library takes long, and the next one waits for it.
    const id = Math.ceil(Math.random() * 2 ** 48);
    const abandon = () => discard({ id });
    superseded.addEventListener('abort', abandon);
    try {
      plan = input && (await call('plans.create', { ...input, id }));
    } catch (error) {
      failure = shownFailure(error);
    }
    superseded.removeEventListener('abort', abandon);
    if (superseded.aborted) return discard(plan);
    this.#hold(plan);
    this.plan = plan;
    this.failure = failure;
    this.outdated = false;
  }
}
