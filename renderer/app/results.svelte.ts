import type { Sort } from '../../shared/api/browse.ts';
import { call } from '../api/client.ts';
import { Remote } from '../ui/remote.svelte.ts';

/** The items that the query finds. */
export class Results {
  readonly #timeline;

  constructor(view: () => { query: string; sort: Sort }) {
    this.#timeline = new Remote(
      async () => ({ ...view(), ...(await call('browse.timeline', view())) }),
      ['items'],
    );
  }

  /** The query whose items are on show: the last one that could be answered. */
  get query(): string {
    return this.#timeline.value?.query ?? '';
  }

  get total(): number {
    return this.#timeline.value?.total ?? 0;
  }

  /** Why the query could not be answered, with the position of a mistake in it. */
  get failure() {
    return this.#timeline.failure;
  }
}
