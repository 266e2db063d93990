import { SvelteMap } from 'svelte/reactivity';
import type { Tile } from '../../shared/api/browse.ts';
import type { EditRequest } from '../../shared/edits/edit.ts';
import type { ItemId } from '../../shared/item.ts';
import { turned } from '../../shared/orientation.ts';
import type { Selection } from '../../shared/selection.ts';
import type { Span } from './listing.ts';
import type { Results } from './results.svelte.ts';

/** A tile as it will be once the waiting edits are written. */
export interface ShownTile extends Tile {
  /** `orientation` stays as the file has it, since the picture's address depends on it. */
  turnedTo?: number;
}

/** A place in the result. It has no tile until that is loaded. */
export interface Slot {
  key: number;
  index: number;
  tile: ShownTile | undefined;
}

type Change = Partial<Pick<ShownTile, 'rating' | 'label' | 'flag' | 'turnedTo'>>;

interface Expectation {
  change: Change;
  /** Listings from this serial on hold the edit's real outcome. */
  until: number;
}

function changeOf(edit: EditRequest, tile: ShownTile): Change | null {
  if (tile.status !== 'ok') return null;
  if (edit.kind === 'rotate' && tile.kind !== 'video') {
    return { turnedTo: turned(tile.turnedTo ?? tile.orientation, edit.turn) };
  }
  if (edit.kind !== 'set' || edit.ifEmpty) return null;
  const { rating = tile.rating, label = tile.label, flag = tile.flag } = edit.values ?? {};
  return { rating: rating ?? 0, label, flag };
}

/** Shows ratings, labels, flags and turns at once, while the files are still being written. */
export class Foresight {
  readonly #results: Results;
  readonly #expected = new SvelteMap<ItemId, Expectation>();

  constructor(results: Results) {
    this.#results = results;
  }

  tileAt(index: number | null): ShownTile | undefined {
    const tile = index === null ? undefined : this.#results.listing?.tileAt(index);
    return tile && this.shown(tile);
  }

  tilesIn(span: Span): Slot[] {
    const start = Math.max(span.start, 0);
    const seen = new Set<ItemId>();
    return Array.from({ length: Math.min(span.end, this.#results.total) - start }, (_, offset) => {
      const index = start + offset;
      const tile = this.tileAt(index);
      // During a scan, two pages that were loaded a moment apart can hold the same photo.
      if (!tile || seen.has(tile.id)) return { key: -1 - offset, index, tile: undefined };
      seen.add(tile.id);
      return { key: tile.id, index, tile };
    });
  }

  /** `listing` is the one that the tile came from. */
  shown(tile: Tile, listing = this.#results.listing): ShownTile {
    const change = this.#changeTo(tile.id, listing);
    return change ? { ...tile, ...change } : tile;
  }

  /** Call what it returns when the edit is over, whichever way it went. */
  expect(edit: EditRequest, selection: Selection): () => void {
    for (const id of this.#expected.keys()) if (!this.#changeTo(id)) this.#expected.delete(id);
    const expectations = this.#loadedAmong(selection).flatMap((tile) => {
      const change = changeOf(edit, this.shown(tile));
      if (!change) return [];
      const expectation = { change: { ...this.#changeTo(tile.id), ...change }, until: Infinity };
      this.#expected.set(tile.id, expectation);
      return [expectation];
    });
    return () => {
      if (expectations.length === 0) return;
      const until = this.#results.reload();
      for (const expectation of expectations) expectation.until = until;
    };
  }

  #changeTo(id: ItemId, listing = this.#results.listing): Change | undefined {
    const expected = this.#expected.get(id);
    const serial = listing?.serial ?? 0;
    return expected && serial < expected.until ? expected.change : undefined;
  }

  #loadedAmong(selection: Selection): Tile[] {
    const byIds = 'ids' in selection;
    if (!byIds && selection.query !== this.#results.query) return [];
    const named = new Set(byIds ? selection.ids : selection.except);
    const tiles = this.#results.listing?.loadedTiles() ?? [];
    return tiles.filter(({ id }) => named.has(id) === byIds);
  }
}
