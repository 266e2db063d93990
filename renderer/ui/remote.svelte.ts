import { untrack } from 'svelte';
import type { EventName } from '../../shared/api/events.ts';
import { Failure, failureData, type FailureData } from '../../shared/failure.ts';
import { on } from '../api/client.ts';

const pauseBetweenReloads = 150;

/** An error as the window shows it. One that is no Failure is our fault, so the console gets it. */
export function shownFailure(error: unknown): FailureData {
  if (!(error instanceof Failure)) console.error(error);
  return failureData(error);
}

/**
 * The latest answer of a call. It is asked again when state that `load` reads (before its first
 * await) changes, and on the given events. Make it while a component initialises.
 *
 *     const facet = new Remote(() => call('browse.facet', { query: app.query, facet }), ['items']);
 */
export class Remote<Value> {
  /** The last answer stays while the next is loading, and after a failure. */
  value = $state.raw<Value>();
  failure = $state.raw<FailureData | null>(null);
  /** True until the present input has its answer. A reload on an event does not set it. */
  loading = $state(true);
  readonly #load: () => Value | Promise<Value>;
  #turn = 0;
  #state: 'idle' | 'busy' | 'outdated' = 'idle';

  constructor(load: () => Value | Promise<Value>, events: EventName[] = []) {
    this.#load = load;
    $effect(() => {
      this.loading = true;
      void this.#ask();
      return () => this.#turn++;
    });
    for (const name of events) $effect(() => on(name, () => this.reload()));
  }

  /** A burst of reloads, as during a scan, has one call under way at a time. */
  reload(): void {
    if (this.#state === 'idle') void untrack(() => this.#ask());
    else this.#state = 'outdated';
  }

  async #ask(): Promise<void> {
    const turn = ++this.#turn;
    this.#state = 'busy';
    const answer = await new Promise<Value>((resolve) => resolve(this.#load())).then(
      (value) => ({ value }),
      (error: unknown) => ({ failure: shownFailure(error) }),
    );
    if (turn !== this.#turn) return;
    if ('value' in answer) this.value = answer.value;
    this.failure = 'failure' in answer ? answer.failure : null;
    this.loading = false;
    setTimeout(() => this.#rest(turn), pauseBetweenReloads);
  }

  #rest(turn: number): void {
    if (turn !== this.#turn) return;
    if (this.#state === 'outdated') void this.#ask();
    else this.#state = 'idle';
  }
}
