import type { ItemId } from '../../shared/item.ts';
import type { Selection } from '../../shared/selection.ts';

interface Shown {
  readonly query: string;
  readonly total: number;
}

const nothing: ReadonlySet<ItemId> = new Set();

/** The selected photos: those marked or, after "select all", all but those marked. */
export class SelectionState {
  /** The photo that the keyboard is on, and that the loupe shows. */
  focus = $state<ItemId | null>(null);
  readonly #shown: Shown;
  #marked = $state.raw(nothing);
  #inverted = $state(false);

  readonly value: Selection = $derived.by(() => {
    const ids = [...this.#marked];
    return this.#inverted ? { query: this.#shown.query, except: ids } : { ids };
  });

  readonly count = $derived.by(() =>
    this.#inverted ? Math.max(0, this.#shown.total - this.#marked.size) : this.#marked.size,
  );

  constructor(shown: Shown) {
    this.#shown = shown;
  }

  has(id: ItemId): boolean {
    return this.#marked.has(id) !== this.#inverted;
  }

  set(ids: ItemId[], focus = ids[0] ?? null): void {
    this.#mark(ids);
    this.#inverted = false;
    this.focus = focus;
  }

  add(ids: ItemId[]): void {
    this.#change(ids, !this.#inverted);
  }

  /** Drops those of `ids` that are not among the `kept`. */
  forget(ids: ItemId[], kept: ItemId[]): void {
    this.#marked = this.#marked.difference(setOf(ids).difference(setOf(kept)));
  }

  toggle(id: ItemId): void {
    this.#change([id], !this.#marked.has(id));
    this.focus = id;
  }

  selectAll(): void {
    this.#marked = nothing;
    this.#inverted = true;
  }

  clear(): void {
    this.set([]);
  }

  #change(ids: ItemId[], marked: boolean): void {
    if (marked) this.#mark([...this.#marked, ...ids]);
    else this.#marked = this.#marked.difference(setOf(ids));
  }

  #mark(ids: ItemId[]): void {
    this.#marked = setOf(ids);
  }
}

function setOf(ids: ItemId[]): ReadonlySet<ItemId> {
  return new Set(ids);
}
