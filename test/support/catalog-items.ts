import { join } from 'node:path';
import { blankShot } from '../../shared/item.ts';

const roles = { nef: 'raw', mov: 'video', mp4: 'video', xmp: 'sidecar' };

function directoryId({ db }, path, folder) {
  db.prepare('INSERT OR IGNORE INTO directories (path, folder) VALUES (?, ?)').run(path, folder);
  return db.prepare('SELECT id FROM directories WHERE path = ?').pluck().get(path);
}

/**
 * Saves items that have no files behind them, and returns their ids. Each is the fields of a shot,
 * with a `name` (or several), `taken` as a wall clock, and a `directory` under `folder`.
 */
export function saveItems(library, folder, items) {
  const drafts = items.map((item) => {
    const { id = null, name, directory = '', status = 'ok', size = 1000, ...rest } = item;
    const { taken = '2020-01-15T12:00:00', timeSource = 'exif', ...fields } = rest;
    const files = [name].flat().map((file) => {
      const role = roles[file.split('.').at(-1).toLowerCase()] ?? 'image';
      return { name: file, role, format: null, size, mtimeMs: 0 };
    });
    const time = { local: taken, offset: null, source: timeSource, offsetSource: null };
    return {
      id,
      directoryId: directoryId(library.services, join(folder, directory), folder),
      files,
      status,
      previewKey: files[0].name,
      shot: { ...blankShot(time), ...fields },
    };
  });
  return library.services.catalog.save(drafts);
}
