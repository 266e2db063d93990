import type { MatchPreview } from '../../shared/api/geo.ts';
import type { Matching } from '../../shared/edits/locating.ts';
import type { Selection } from '../../shared/selection.ts';
import { call } from '../api/client.ts';
import { shownFailure } from '../ui/remote.svelte.ts';

/**
 * Where the photos would go. One call is under way at a time and every answer is shown, so the
 * pins keep moving while the slider does. Make it while a component initialises.
 */
export class LiveMatch {
  preview = $state.raw<MatchPreview | null>(null);
  #wanted: Matching | null = null;
  #isBusy = false;

  constructor(selection: Selection, matching: () => Matching | null) {
    $effect(() => {
      this.#wanted = matching();
      if (!this.#isBusy) void this.#catchUp(selection);
    });
  }

  async #catchUp(selection: Selection): Promise<void> {
    this.#isBusy = true;
    for (let asked: Matching | null | undefined; asked !== this.#wanted;) {
      asked = this.#wanted;
      try {
        this.preview = asked && (await call('geotag.preview', { selection, matching: asked }));
      } catch (error) {
        // The plan below the map fails for the same reason, and says it.
        shownFailure(error);
        this.preview = null;
      }
    }
    this.#isBusy = false;
  }
}
