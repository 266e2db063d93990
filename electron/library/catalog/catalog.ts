import type { Item, ItemFile, ItemId, Shot } from '../../../shared/item.ts';
import type { Selection } from '../../../shared/selection.ts';
import { pending } from '../runtime/pending.ts';
import type { Needs } from '../services.ts';

/** An item as a scan makes it. */
export interface ItemDraft {
  /** Null for a new item. */
  id: ItemId | null;
  /** A row of `directories`. */
  directoryId: number;
  /** The file that stands for the item first. */
  files: (Omit<ItemFile, 'path'> & { name: string })[];
  /** Offline is a state of the directory, not of the item. */
  status: 'ok' | 'missing' | 'unreadable';
  previewKey: string;
  shot: Shot;
}

/** The items, and the indexes that answer queries about them. */
export interface Catalog {
  /** Stores them in one transaction (or the caller's), looks up their places, and tells the windows. */
  save(drafts: readonly ItemDraft[]): ItemId[];
  remove(ids: readonly ItemId[]): void;
  /** For whoever changes `directories`: the results of queries may have changed. */
  directoriesChanged(): void;
  get(id: ItemId): Item | null;
  /**
   * Oldest first. Which items they are is fixed by the call; they load a few hundred at a time, so
   * the caller may await and write between them, and may iterate more than once.
   */
  select(selection: Selection): Iterable<Item> & { count: number };
  /** Begins to notice what other processes change. */
  start(): void;
  close(): Promise<void>;
}

export function openCatalog(_services: Needs<'places'>): Catalog {
  return pending('catalog');
}
