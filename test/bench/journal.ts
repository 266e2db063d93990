import { statSync } from 'node:fs';
import { openLibrary } from '../../electron/library/library.ts';
import { addKeyword, batchesOf } from '../support/batches.ts';
import { loadModels, multiply } from './photo-sets.ts';

/** What undoing a keyword batch has to keep, as a share of the photos' size. */
export async function measureJournal({ source, photos, library: folder }) {
  const models = await loadModels(source);
  const paths = multiply(models, photos, models.length);
  const photoBytes = paths.reduce((sum, path) => sum + statSync(path).size, 0);
  const library = await openLibrary(folder);
  try {
    const { scanner } = library.services;
    await scanner.scan(await scanner.addFolders([photos]));
    const { done } = await addKeyword(library, 'Bench');
    if (done !== paths.length) throw new Error(`Only ${done} photos took the keyword.`);
    const [{ bytes }] = await batchesOf(library);
    return bytes / photoBytes;
  } finally {
    await library.close();
  }
}
