import { setImmediate } from 'node:timers/promises';
import type { Album } from '../../../../shared/api/collections.ts';
import type { ItemId } from '../../../../shared/item.ts';
import type { Naming } from '../../../../shared/query/syntax.ts';
import { termFor } from '../../../../shared/query/terms.ts';
import type { Selection } from '../../../../shared/selection.ts';
import type { Foundation } from '../../services.ts';
import type { IdSet } from '../id-set.ts';
import type { ItemIndex } from '../item-index.ts';
import { pathTest } from '../name-tests.ts';
import { savedSearches } from '../saved-searches.ts';
import { albumPhotos } from './album-photos.ts';
import { albumTree, flatten, type AlbumNode, type AlbumPlace } from './album-tree.ts';

export interface Albums {
  list(): Album[];
  holding(selection: Selection): Album[];
  create(name: string, parentId: number | null): number;
  /** Renames or moves it. Saved searches that name it follow. */
  change(id: number, change: Partial<AlbumPlace>): void;
  delete(id: number): void;
  add(id: number, selection: Selection): Promise<number>;
  remove(id: number, selection: Selection): number;
  /** Puts `to` in every album that holds one of `from`, which may have left the catalogue by now. */
  handOver(from: readonly ItemId[], to: ItemId): void;
  /** Catches up with the catalogue. `itemsNamed` relies on it. */
  follow: () => void;
  itemsNamed: (naming: Naming) => ItemId[];
}

const itemsPerCommit = 2000;

export function openAlbums(
  services: Foundation,
  index: ItemIndex,
  itemsOf: (selection: Selection) => IdSet,
): Albums {
  const { user, events } = services;
  const tree = albumTree(user);
  const photos = albumPhotos(user, index);
  const entries = 'album_entries JOIN album_photos ON album_photos.id = photo_id';
  const listed = '(SELECT value FROM json_each(?))';
  const selectItems = user
    .prepare<[string], string>(
      `SELECT json_group_array(item_id) FROM ${entries} WHERE album_id IN ${listed} AND item_id > 0`,
    )
    .pluck();
  const insertEntry = user.prepare('INSERT OR IGNORE INTO album_entries VALUES (?, ?)');
  const idsOf = (albums: AlbumNode[]) => JSON.stringify(albums.map(({ id }) => id));
  const itemsIn = (albums: AlbumNode[]) =>
    JSON.parse(selectItems.get(idsOf(albums)) ?? '[]') as ItemId[];

  function counted(selection: Selection): Album[] {
    photos.follow();
    const among = itemsOf(selection);
    function count(node: AlbumNode): { album: Album; items: IdSet } {
      const { id, name, path } = node;
      const inside = node.children.map(count);
      const own = index.setOf(itemsIn([node])).and(among);
      const items = inside.reduce((all, child) => all.or(child.items), own);
      const term = termFor('album', path, { exact: true });
      const children = inside.map(({ album }) => album);
      return { album: { id, name, path, term, count: items.size, children }, items };
    }
    return index.read(() => tree.roots().map((node) => count(node).album));
  }

  function commit<T>(work: () => T): T {
    const result = photos.change(work);
    events.emit('collections', null);
    // The results of `album:` queries have changed.
    events.emit('items', { ids: null });
    return result;
  }

  function forgetUnlisted(): void {
    user.exec('DELETE FROM album_photos WHERE id NOT IN (SELECT photo_id FROM album_entries)');
  }

  /** Says how many were new to the album. */
  function enter(albumId: number, ids: Iterable<ItemId>): number {
    const changesOf = (photoId: number) => insertEntry.run(albumId, photoId).changes;
    return index.load(ids).filter((item) => !photos.photosOf(item).map(changesOf).includes(0))
      .length;
  }

  const heldOnly = (albums: Album[]): Album[] =>
    albums
      .filter(({ count }) => count > 0)
      .map((album) => ({ ...album, children: heldOnly(album.children) }));

  return {
    list: () => counted({ query: '' }),
    holding: (selection) => heldOnly(counted(selection)),
    create: (name, parentId) => commit(() => tree.create({ name, parentId })),
    change: (id, change) =>
      commit(() => {
        const album = tree.find(id);
        tree.change(album, change);
        savedSearches(services).albumMoved(album.path, tree.find(id).path);
      }),
    delete: (id) =>
      commit(() => {
        tree.delete(id);
        forgetUnlisted();
      }),
    async add(id, selection) {
      const ids = itemsOf(selection).toArray();
      const enterFrom = (start: number) => () =>
        enter(tree.find(id).id, ids.subarray(start, start + itemsPerCommit));
      let added = 0;
      let start = 0;
      for (; start + itemsPerCommit < ids.length; start += itemsPerCommit) {
        added += photos.change(enterFrom(start));
        await setImmediate();
      }
      return added + commit(enterFrom(start));
    },
    remove(id, selection) {
      const chosen = itemsOf(selection);
      return commit(() => {
        const albums = flatten([tree.find(id)]);
        const leaving = index.setOf(itemsIn(albums)).and(chosen);
        const sql = `DELETE FROM album_entries WHERE album_id IN ${listed}
          AND photo_id IN (SELECT id FROM album_photos WHERE item_id IN ${listed})`;
        user.prepare(sql).run(idsOf(albums), `[${leaving.toArray().join()}]`);
        forgetUnlisted();
        return leaving.size;
      });
    },
    handOver(from, to) {
      const select = user.prepare<[string], number>(
        `SELECT DISTINCT album_id FROM ${entries} WHERE item_id IN ${listed}`,
      );
      commit(() =>
        select
          .pluck()
          .all(JSON.stringify(from))
          .forEach((id) => enter(id, [to])),
      );
    },
    follow: () => photos.follow(),
    itemsNamed(naming) {
      const isMeant = pathTest(naming);
      return itemsIn(flatten(tree.roots()).filter(({ path }) => isMeant(path)));
    },
  };
}
