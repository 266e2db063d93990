import type { ItemId } from '../../../shared/item.ts';
import type { Database } from '../storage/database.ts';
import { attributesOf, searchTextOf } from './attributes.ts';
import { columnsOf, itemLoader, type StoredItem } from './item-rows.ts';
import { PostingChanges, postingWriter } from './posting-writer.ts';

type Saved = StoredItem & { id: ItemId | null };

/** Keeps the items, their postings and their words in step. */
export function itemWriter(db: Database) {
  const load = itemLoader(db);
  const writePostings = postingWriter(db);
  const raiseRevision = db.prepare('UPDATE catalog_state SET revision = revision + 1');
  const revision = '(SELECT revision FROM catalog_state)';
  const insert = db.prepare(`
    INSERT INTO items (directory_id, revision, added, status, preview_key, taken, folded_name,
      sort_name, size, lat, lon, files, place, shot)
    VALUES (:directoryId, ${revision}, ?, :status, :previewKey, :taken, :foldedName,
      :sortName, :size, :lat, :lon, :files, :place, :shot)`);
  const update = db.prepare(`
    UPDATE items SET directory_id = :directoryId, revision = ${revision}, status = :status,
      preview_key = :previewKey, taken = :taken, folded_name = :foldedName, sort_name = :sortName,
      size = :size, lat = :lat, lon = :lon, files = :files, place = :place, shot = :shot
    WHERE id = ?`);
  const deleteItem = db.prepare('DELETE FROM items WHERE id = ?');
  const deleteDuplicate = db.prepare('DELETE FROM duplicate_items WHERE item_id = ?');
  const insertWords = db.prepare(
    'INSERT INTO item_words (rowid, title, caption, other) VALUES (?, ?, ?, ?)',
  );
  const deleteWords = db.prepare('DELETE FROM item_words WHERE rowid = ?');

  const save = db.transaction((items: readonly Saved[]): ItemId[] => {
    const changes = new PostingChanges();
    const words = new Map<ItemId, { text: string[]; replaces: boolean }>();
    const now = Date.now();
    raiseRevision.run();
    const ids = items.map((item) => {
      // An item that another process has removed meanwhile comes back under a new id.
      const [old] = item.id === null ? [] : load([item.id]);
      if (old) update.run(old.id, columnsOf(item));
      const id = old?.id ?? Number(insert.run(now, columnsOf(item)).lastInsertRowid);
      changes.record(id, old ? attributesOf(old) : null, attributesOf(item));
      const text = searchTextOf(item);
      if (!old || String(searchTextOf(old)) !== String(text)) {
        words.set(id, { text, replaces: old !== undefined });
      }
      return id;
    });
    writePostings(changes);
    // FTS5 writes out a segment whenever the row ids step back or another table's statement
    // opens a savepoint, so the words go in together and in order.
    for (const [id, { text, replaces }] of [...words].sort(([a], [b]) => a - b)) {
      if (replaces) deleteWords.run(id);
      insertWords.run(id, ...text);
    }
    return ids;
  });

  const remove = db.transaction((ids: readonly ItemId[]): void => {
    raiseRevision.run();
    const sorted = [...new Set(ids)].sort((a, b) => a - b);
    for (let start = 0; start < sorted.length; start += 2000) {
      const changes = new PostingChanges();
      const items = load(sorted.slice(start, start + 2000));
      for (const item of items) {
        changes.record(item.id, attributesOf(item), null);
        deleteDuplicate.run(item.id);
        deleteItem.run(item.id);
      }
      writePostings(changes);
      for (const item of items) deleteWords.run(item.id);
    }
  });

  return {
    save: (items: readonly Saved[]) => save.immediate(items),
    remove: (ids: readonly ItemId[]) => remove.immediate(ids),
  };
}
