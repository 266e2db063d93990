import type { ItemId } from '../../../../shared/item.ts';

/** Ids by key. Nearly all keys have a single id, which so costs no array. */
export class Buckets<Key> {
  readonly #first = new Map<Key, ItemId>();
  readonly #shared = new Map<Key, ItemId[]>();

  add(key: Key, id: ItemId): void {
    const first = this.#first.get(key);
    if (first === undefined) this.#first.set(key, id);
    else if (this.#shared.has(key)) this.#shared.get(key)?.push(id);
    else this.#shared.set(key, [first, id]);
  }

  /** The buckets that hold more than one. */
  shared(): ItemId[][] {
    return [...this.#shared.values()];
  }
}

/** Sorts ids into classes, each named by one of its members. An id starts in a class of its own. */
export class Classes {
  readonly #parents = new Map<ItemId, ItemId>();

  of(id: ItemId): ItemId {
    let root = id;
    for (
      let up = this.#parents.get(root);
      up !== undefined && up !== root;
      up = this.#parents.get(root)
    ) {
      root = up;
    }
    if (root !== id) this.#parents.set(id, root);
    return root;
  }

  join(ids: readonly ItemId[]): void {
    const roots = ids.map((id) => this.of(id));
    const least = roots.reduce((a, b) => Math.min(a, b));
    for (const root of roots) this.#parents.set(root, least);
  }

  /** The ids that share a class with another. */
  members(): ItemId[] {
    return [...this.#parents.keys()];
  }
}
