import { createHash } from 'node:crypto';
import { extname, join, resolve } from 'node:path';
import type { ItemDraft } from '../../electron/library/catalog/catalog.ts';
import { openLibrary } from '../../electron/library/library.ts';
import type { FileRole } from '../../shared/item.ts';
import { syntheticOutings } from './synthetic-shots.ts';

const roles: Record<string, FileRole> = { '.DNG': 'raw', '.MOV': 'video' };
const itemsPerSave = 5000;

/**
 * Fills an empty library with `size` items through the catalogue's own `save`. No file lies behind
 * them, so a window shows their library folder as offline.
 */
export async function buildSyntheticCatalog(
  libraryFolder: string,
  size: number,
  seed = 20_240_229,
) {
  const library = await openLibrary(libraryFolder);
  const { db, user, catalog } = library.services;
  const folder = resolve(libraryFolder, '..', 'Synthetic archive');
  const addDirectory = db.prepare('INSERT INTO directories (path, folder) VALUES (?, ?)');
  try {
    user.prepare('INSERT INTO folders (path) VALUES (?)').run(folder);
    db.pragma('cache_size = -200000');
    let drafts: ItemDraft[] = [];
    for (const { directory, shots } of syntheticOutings(size, seed)) {
      const path = join(folder, ...directory);
      const directoryId = Number(addDirectory.run(path, folder).lastInsertRowid);
      for (const { names, bytes, shot } of shots) {
        const files = names.map((name) => {
          const role = roles[extname(name)] ?? 'image';
          return { name, role, format: extname(name).slice(1), size: bytes, mtimeMs: 1.6e12 };
        });
        const previewKey = createHash('md5').update(`${path}${names.join()}`).digest('hex');
        drafts.push({ id: null, directoryId, files, status: 'ok', previewKey, shot });
      }
      if (drafts.length < itemsPerSave) continue;
      catalog.save(drafts);
      drafts = [];
    }
    catalog.save(drafts);
  } finally {
    await library.close();
  }
}

if (import.meta.main) {
  const [libraryFolder, size] = process.argv.slice(2);
  if (!libraryFolder || !Number(size)) throw new Error('Usage: synthetic-catalog.ts LIBRARY SIZE');
  await buildSyntheticCatalog(libraryFolder, Number(size));
}
