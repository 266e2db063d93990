import { earthRadius, type Bounds } from '../../../shared/earth.ts';
import type { ItemId } from '../../../shared/item.ts';
import type { IdSet } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';

export function inArea(index: ItemIndex, { south, west, north, east }: Bounds): IdSet {
  const between = west <= east ? 'lon >= ? AND lon <= ?' : '(lon >= ? OR lon <= ?)';
  const select = `SELECT id FROM items WHERE lat BETWEEN ? AND ? AND ${between}`;
  return index.setOf(index.ids(select, south, north, west, east));
}

/** By the haversine formula, within the band of latitudes that the circle can reach. */
export function near(
  index: ItemIndex,
  circle: { lat: number; lon: number; metres: number },
): IdSet {
  const angle = Math.min(circle.metres / earthRadius, Math.PI);
  const select = `
    SELECT id FROM items
    WHERE lat BETWEEN :lat - degrees(:angle) AND :lat + degrees(:angle)
      AND pow(sin(radians(lat - :lat) / 2), 2)
        + cos(radians(lat)) * cos(radians(:lat)) * pow(sin(radians(lon - :lon) / 2), 2)
        <= pow(sin(:angle / 2), 2)`;
  return index.setOf(index.ids(select, { lat: circle.lat, lon: circle.lon, angle }));
}

export interface ItemPosition {
  readonly id: ItemId;
  readonly lat: number;
  readonly lon: number;
}

/** Up to here, fetching the rows is quicker than reading every position. */
const fewItems = 5000;

export function positionReader(index: ItemIndex): (items: IdSet) => ItemPosition[] {
  const select = 'SELECT id, lat, lon FROM items WHERE lat IS NOT NULL';
  const all = index.db.prepare<[], ItemPosition>(select);
  const some = index.db.prepare<[string], ItemPosition>(
    `${select} AND id IN (SELECT value FROM json_each(?))`,
  );
  const remembered = index.memo<ItemPosition[]>(1);
  return (items) => {
    const positioned = items.and(index.having('has', ['gps']));
    if (positioned.size <= fewItems) return some.all(`[${positioned.toArray().join()}]`);
    return remembered('', () => all.all()).filter(({ id }) => items.has(id));
  };
}
