import { basename, join } from 'node:path';
import type { ItemId } from '../../../../shared/item.ts';
import type { Database } from '../../storage/database.ts';
import type { CatalogState, ItemIndex } from '../item-index.ts';
import type { LoadedItem } from '../item-rows.ts';

/** What a photo is known by when its item id is gone. */
interface Likeness {
  path: string;
  taken: string;
  size: number;
  camera: string | null;
  pixels: number | null;
}

interface Photo extends Likeness {
  id: number;
  itemId: ItemId | null;
  formerPath: string | null;
}

function likenessOf({ directory, files: [file], shot }: LoadedItem): Likeness {
  return {
    path: join(directory, file?.name ?? ''),
    taken: shot.taken.local,
    size: file?.size ?? 0,
    camera: shot.camera,
    pixels: shot.width && shot.height && shot.width * shot.height,
  };
}

/** Cameras use names again, so the place alone is not enough. */
function liesAt(path: string | null, photo: Photo, item: LoadedItem): boolean {
  const file = item.files.find(({ name }) => join(item.directory, name) === path);
  return file !== undefined && (file.size === photo.size || item.shot.taken.local === photo.taken);
}

/** Renamed but not edited, or edited but not renamed. */
function resembles(photo: Likeness, item: Likeness): boolean {
  const sameShot =
    photo.taken === item.taken && photo.camera === item.camera && photo.pixels === item.pixels;
  return sameShot && (photo.size === item.size || basename(photo.path) === basename(item.path));
}

/** Ties the photos in albums to the catalogue's items, and ties them again when ids change. */
export function albumPhotos(user: Database, index: ItemIndex) {
  const selectSeen = user.prepare<[], Pick<CatalogState, 'identity' | 'revision'>>(
    'SELECT identity, revision FROM album_state',
  );
  const selectAny = user.prepare('SELECT 1 FROM album_photos LIMIT 1');
  const selectOwn = user
    .prepare<[ItemId], number>('SELECT id FROM album_photos WHERE item_id = ?')
    .pluck();
  const selectCandidates = user.prepare<{ paths: string; taken: string }, Photo>(`
    SELECT id, item_id AS itemId, path, former_path AS formerPath, taken, size, camera, pixels
    FROM album_photos
    WHERE taken = :taken
      OR path IN (SELECT value FROM json_each(:paths))
      OR former_path IN (SELECT value FROM json_each(:paths))`);
  const insert = user.prepare(`
    INSERT INTO album_photos (item_id, path, taken, size, camera, pixels)
    VALUES (?, :path, :taken, :size, :camera, :pixels)`);
  const describe = user.prepare(`
    UPDATE album_photos SET path = :path, taken = :taken, size = :size, camera = :camera, pixels = :pixels
    WHERE item_id = ?`);
  const tie = user.prepare('UPDATE album_photos SET item_id = ?, former_path = ? WHERE id = ?');

  function isLost({ itemId }: Photo): boolean {
    const [item] = itemId === null ? [] : index.load([itemId]);
    return !item || item.status === 'missing';
  }

  function recognise(item: LoadedItem): void {
    const likeness = likenessOf(item);
    const paths = JSON.stringify(item.files.map(({ name }) => join(item.directory, name)));
    const isKnown = selectOwn.get(item.id) !== undefined;
    const candidates =
      item.status === 'missing' ? [] : selectCandidates.all({ paths, ...likeness });
    for (const photo of candidates.filter(({ itemId }) => itemId !== item.id)) {
      const isBack = liesAt(photo.formerPath, photo, item);
      if (isBack || (liesAt(photo.path, photo, item) && isLost(photo))) {
        tie.run(item.id, null, photo.id);
      } else if (!isKnown && resembles(photo, likeness) && isLost(photo)) {
        tie.run(item.id, photo.formerPath ?? photo.path, photo.id);
      }
    }
    describe.run(item.id, likeness);
  }

  function recogniseAll(ids: Uint32Array): void {
    for (let start = 0; start < ids.length; start += 500) {
      index.load(ids.subarray(start, start + 500)).forEach(recognise);
    }
  }

  function catchUp(): void {
    const { identity, revision, moved } = index.state;
    const seen = selectSeen.get();
    if (seen?.identity === identity && seen.revision === revision) return;
    // A catalogue that is behind has lost its last commits, and will give their ids out again.
    const since = seen?.identity === identity && seen.revision < revision ? seen.revision : null;
    if (since === null) user.exec('UPDATE album_photos SET item_id = NULL');
    if (selectAny.get()) {
      if (since !== null && moved > since) {
        const tied = user.prepare<[], ItemId>('SELECT item_id FROM album_photos WHERE item_id > 0');
        recogniseAll(Uint32Array.from(tied.pluck().all()));
      }
      recogniseAll(index.ids('SELECT id FROM items WHERE revision > ?', since ?? -1));
    }
    user.prepare('UPDATE album_state SET identity = ?, revision = ?').run(identity, revision);
  }

  /** Runs `work` under the write lock, with the photos' item ids up to date. */
  function change<T>(work: () => T): T {
    const caughtUp = () => {
      catchUp();
      return work();
    };
    return user.transaction(() => index.read(caughtUp)).immediate();
  }

  return {
    change,
    follow(): void {
      // What a caller's open transaction holds may yet be rolled back.
      if (index.db.inTransaction || !selectAny.get()) return;
      const { identity, revision } = index.read(() => index.state);
      const seen = selectSeen.get();
      if (seen?.identity !== identity || seen.revision !== revision) change(() => undefined);
    },
    /** An item has several where a scan joined photos that were in albums. Call it inside `change`. */
    photosOf(item: LoadedItem): number[] {
      const own = selectOwn.all(item.id);
      return own.length > 0 ? own : [Number(insert.run(item.id, likenessOf(item)).lastInsertRowid)];
    },
  };
}
