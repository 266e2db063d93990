import type { DuplicateCounts, DuplicateGroup, Likeness } from '../../../../shared/api/health.ts';
import type { Item, ItemId } from '../../../../shared/item.ts';
import type { Needs } from '../../services.ts';
import { byMerit, reasonToPrefer } from './keeper.ts';

export type LikenessTable = ReturnType<typeof likenessTable>;
type Row = [id: ItemId, fileClass: number, imageClass: number, lookClass: number];

/** A class is a group of its kind where it holds more than one class of the next narrower kind. */
const columns: Record<Likeness, { own: string; narrower: string }> = {
  identical: { own: 'file_class', narrower: 'item_id' },
  'same-image': { own: 'image_class', narrower: 'file_class' },
  'look-alike': { own: 'look_class', narrower: 'image_class' },
};

function groupsOf(kind: Likeness): string {
  const { own, narrower } = columns[kind];
  return `SELECT json_group_array(item_id) FROM likenesses GROUP BY ${own}
    HAVING min(${narrower}) != max(${narrower}) ORDER BY ${own}`;
}

function pairOf(a: Item, b: Item): string[] {
  return [a.previewKey, b.previewKey].sort();
}

/** What the last search found, less what has been dealt with since. */
export function likenessTable({ db, user, catalog }: Needs<'catalog'>) {
  const selectPair = user.prepare('SELECT 1 FROM distinct_photos WHERE one = ? AND other = ?');
  const single = (sql: string) => db.prepare<[], number>(sql).pluck().get() ?? 0;

  /** Brings `is:duplicate` into line. */
  function publish(): void {
    db.transaction(() =>
      db.exec(`
        DELETE FROM likenesses WHERE look_class IN (
          SELECT look_class FROM likenesses GROUP BY look_class HAVING count(*) = 1);
        DELETE FROM duplicate_items WHERE item_id NOT IN (SELECT item_id FROM likenesses);
        INSERT OR IGNORE INTO duplicate_items SELECT item_id FROM likenesses;`),
    ).immediate();
    catalog.directoriesChanged();
  }

  function replace(rows: Row[]): void {
    const insert = db.prepare('INSERT INTO likenesses SELECT id, ?, ?, ? FROM items WHERE id = ?');
    db.transaction(() => {
      db.exec('DELETE FROM likenesses; DELETE FROM duplicate_search');
      for (const [id, ...classes] of rows) insert.run(...classes, id);
      db.prepare('INSERT INTO duplicate_search VALUES (?)').run(new Date().toISOString());
    }).immediate();
    publish();
  }

  function counts(): DuplicateCounts {
    const count = (kind: Likeness) => single(`SELECT count(*) FROM (${groupsOf(kind)})`);
    return {
      searched:
        db.prepare<[], string>('SELECT finished FROM duplicate_search').pluck().get() ?? null,
      groups: {
        identical: count('identical'),
        'same-image': count('same-image'),
        'look-alike': count('look-alike'),
      },
    };
  }

  /** Each group's items load when it is reached. A `limit` of -1 is no limit. */
  function* groups(kind: Likeness, offset = 0, limit = -1): Generator<DuplicateGroup> {
    const select = db.prepare<[number, number], string>(`${groupsOf(kind)} LIMIT ? OFFSET ?`);
    for (const list of select.pluck().all(limit, offset)) {
      const ids = JSON.parse(list) as ItemId[];
      const items = ids.flatMap((id) => catalog.get(id) ?? []).sort(byMerit);
      const [best, next] = items;
      if (best && next) yield { kind, items, reason: reasonToPrefer(best, next) };
    }
  }

  function areInOneGroup(kind: Likeness, ids: readonly ItemId[]): boolean {
    const select = db.prepare<[ItemId], number>(
      `SELECT ${columns[kind].own} FROM likenesses WHERE item_id = ?`,
    );
    const classes = new Set(ids.map((id) => select.pluck().get(id)));
    return classes.size === 1 && !classes.has(undefined);
  }

  function keepApart(ids: readonly ItemId[]): void {
    const items = ids.flatMap((id) => catalog.get(id) ?? []);
    const insert = user.prepare('INSERT OR IGNORE INTO distinct_photos VALUES (?, ?)');
    user.transaction(() => {
      for (const [index, one] of items.entries()) {
        for (const other of items.slice(index + 1)) insert.run(...pairOf(one, other));
      }
    })();
    db.prepare(
      `UPDATE likenesses SET look_class = image_class WHERE look_class IN (
         SELECT look_class FROM likenesses WHERE item_id IN (SELECT value FROM json_each(?)))`,
    ).run(JSON.stringify(ids));
    publish();
  }

  const areKeptApart = (a: Item, b: Item) => selectPair.get(...pairOf(a, b)) !== undefined;
  return { publish, replace, counts, groups, areInOneGroup, keepApart, areKeptApart };
}
