import type { Sort, Tile } from '../../shared/api/browse.ts';
import type { Selection } from '../../shared/selection.ts';
import { call } from '../api/client.ts';

const byName: Sort = { by: 'name', descending: false };
const idQuery = (ids: number[]) => `id:${ids.join()}`;

/** The first of a selection's photos, for a strip of thumbnails. `limit` is at most 1,000. */
export async function firstTiles(selection: Selection, sort: Sort, limit: number): Promise<Tile[]> {
  if ('ids' in selection && selection.ids.length === 0) return [];
  const query = 'ids' in selection ? idQuery(selection.ids.slice(0, limit)) : selection.query;
  const except = new Set('ids' in selection ? [] : selection.except);
  const found = await call('browse.range', { query, sort, from: 0, to: limit + except.size - 1 });
  const ids = found.filter((id) => !except.has(id)).slice(0, limit);
  if (ids.length === 0) return [];
  // Sorted by name, a result is one section, and so one page.
  const page = { query: idQuery(ids), sort: byName, section: 'all', offset: 0, limit };
  const tiles = await call('browse.page', page);
  return tiles.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}
