import type { browseContract } from '../../../shared/api/browse.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Item, ItemId } from '../../../shared/item.ts';
import type { Selection } from '../../../shared/selection.ts';
import type { Needs } from '../services.ts';
import { openAlbums, type Albums } from './albums/albums.ts';
import { announcer, watchOtherProcesses } from './announcer.ts';
import { browsing } from './browsing.ts';
import { Counting } from './counting.ts';
import type { IdSet } from './id-set.ts';
import { ItemIndex } from './item-index.ts';
import { itemOf, type StoredItem } from './item-rows.ts';
import { itemWriter } from './item-writer.ts';
import { keywordCounts, pairedKeywords, type KeywordCount } from './keyword-counts.ts';
import { matcher } from './matcher.ts';
import { ordering } from './ordering.ts';
import { positionReader, type ItemPosition } from './position-matches.ts';

/** An item as a scan makes it. */
export interface ItemDraft extends Omit<StoredItem, 'place'> {
  /** Null for a new item. */
  id: ItemId | null;
}

/** The items, and the indexes that answer queries about them. */
export interface Catalog {
  /** Stores them in one transaction (or the caller's), looks up their places, and tells the windows. */
  save(drafts: readonly ItemDraft[]): ItemId[];
  remove(ids: readonly ItemId[]): void;
  /** For whoever changes `directories` or `duplicate_items`: results may have changed. */
  directoriesChanged(): void;
  get(id: ItemId): Item | null;
  /**
   * Oldest first. Which items they are is fixed by the call; they load a few hundred at a time, so
   * the caller may await and write between them, and may iterate more than once. `narrowing` is a
   * query that they must match as well.
   */
  select(selection: Selection, narrowing?: string): Iterable<Item> & { count: number };
  count(query: string): number;
  /** Oldest first, without loading an item. */
  ids(selection: Selection): Uint32Array;
  /** Of those that have one, in no order. */
  positions(selection: Selection): ItemPosition[];
  /** Every keyword with the number of items that have that very path, commonest first. */
  keywords(): KeywordCount[];
  /** The other keywords of items that have any of these, commonest first. */
  pairedKeywords(keywords: readonly string[], limit: number): KeywordCount[];
  albums: Albums;
  calls: Handlers<typeof browseContract>;
  /** Begins to notice what other processes change. */
  start(): void;
  close(): Promise<void>;
}

const itemsPerLoad = 250;

export function openCatalog(services: Needs<'places'>): Catalog {
  const { db, places, layout } = services;
  const index = new ItemIndex(db);
  const writer = itemWriter(db);
  const order = ordering(index);
  const positionsOf = positionReader(index);
  const counting = new Counting(layout.catalog);
  const albums = openAlbums(services, index, (selection) => withItems(selection, (items) => items));
  const match = matcher(index, albums.itemsNamed);
  const { announce, flush } = announcer(services, albums.follow);
  let stopWatching: (() => void) | undefined;

  function withItems<T>(selection: Selection, use: (items: IdSet) => T): T {
    if ('query' in selection && /album:/i.test(selection.query)) albums.follow();
    return index.read(() => use(match(selection)));
  }

  function ids(selection: Selection, narrowing = ''): Uint32Array {
    return withItems(selection, (items) => {
      const narrowed = items.and(match({ query: narrowing }));
      return order.sorted(narrowed, { by: 'date', descending: false });
    });
  }

  return {
    save(drafts) {
      if (drafts.length === 0) return [];
      const placeOf = ({ shot }: ItemDraft) => shot.gps && places.nearest(shot.gps);
      const saved = writer.save(drafts.map((draft) => ({ ...draft, place: placeOf(draft) })));
      announce(saved);
      return saved;
    },
    remove(removed) {
      if (removed.length === 0) return;
      writer.remove(removed);
      announce(removed);
    },
    directoriesChanged: () => announce(null),
    get: (id) => index.load([id]).map(itemOf)[0] ?? null,
    select(selection, narrowing) {
      const chosen = ids(selection, narrowing);
      return {
        count: chosen.length,
        *[Symbol.iterator]() {
          for (let start = 0; start < chosen.length; start += itemsPerLoad) {
            yield* index.load(chosen.subarray(start, start + itemsPerLoad)).map(itemOf);
          }
        },
      };
    },
    count: (query) => withItems({ query }, (items) => items.size),
    ids: (selection) => ids(selection),
    positions: (selection) => withItems(selection, positionsOf),
    keywords: () => index.read(() => keywordCounts(index)),
    pairedKeywords: (keywords, limit) => index.read(() => pairedKeywords(index, keywords, limit)),
    albums,
    calls: browsing({ index, order, counting, withItems }),
    start() {
      stopWatching ??= watchOtherProcesses(services);
    },
    async close() {
      stopWatching?.();
      flush();
      await counting.close();
    },
  };
}
