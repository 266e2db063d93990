import { join } from 'node:path';
import { openLibrary } from '../../electron/library/library.ts';
import { saveItems } from '../support/catalog-items.ts';

const itemsPerSave = 5000;
const windowPixels = 1920;
const home = { lat: 48.2, lon: 16.37 };

/** Half at home, and the rest in outings of 200 all over the world. */
function positionOf(index) {
  const outing = Math.floor(index / 200);
  const away = { lat: 55 * Math.sin(outing * 1.7), lon: 179 * Math.sin(outing * 0.37) };
  const { lat, lon } = outing % 2 === 0 ? home : away;
  return { lat: lat + 0.1 * Math.sin(index * 12.9), lon: lon + 0.1 * Math.sin(index * 7.3) };
}

/** Milliseconds for the clusters of a full-screen map at each zoom, in a library made in `folder`. */
export async function measureClusters(folder, positions = 100_000) {
  const library = await openLibrary(join(folder, 'library'));
  try {
    for (let first = 0; first < positions; first += itemsPerSave) {
      const items = Array.from(
        { length: Math.min(itemsPerSave, positions - first) },
        (_, index) => ({
          name: `${first + index}.jpg`,
          gps: positionOf(first + index),
        }),
      );
      saveItems(library, join(folder, 'photos'), items);
    }
    const times = [];
    for (let zoom = 2; zoom <= 18; zoom++) {
      const reach = Math.min(160, ((windowPixels / 256) * 180) / 2 ** zoom);
      const bounds = {
        south: Math.max(-85, home.lat - reach / 2),
        north: Math.min(85, home.lat + reach / 2),
        west: home.lon - reach,
        east: home.lon + reach,
      };
      const started = performance.now();
      await library.call('map.clusters', { query: '', bounds, zoom });
      times.push(performance.now() - started);
    }
    const [firstMs, ...later] = times;
    later.sort((a, b) => a - b);
    return { firstMs, medianMs: later[later.length / 2], slowestMs: later.at(-1) };
  } finally {
    await library.close();
  }
}
