import type { Town } from '../../../shared/api/geo.ts';
import {
  contains,
  earthRadius,
  radians,
  wrapLongitude,
  type Bounds,
} from '../../../shared/earth.ts';
import type { Place, Position } from '../../../shared/item.ts';
import { readGazetteer, type Gazetteer } from './gazetteer.ts';
import { firstAtLeast } from './sorted.ts';
import { townSearch } from './town-search.ts';

/** Towns, offline. */
export interface Places {
  /** Null far from any town, as on the open sea. */
  nearest(position: Position): Place | null;
  /** The best matches for `Paris` or `paris, texas`. */
  search(text: string, limit: number): Town[];
  /** The largest town in each square of an area, largest first. `spacing` is in degrees. */
  prominent(bounds: Bounds, spacing: number): Town[];
  /** Loads the towns ahead of their first use. */
  warm(): void;
}

const farthestMetres = 200_000;

/** Sweeps north and south from the position, until latitude alone is farther than the best. */
function nearestIndex({ count, lats, lons }: Gazetteer, { lat, lon }: Position): number | null {
  const narrowing = Math.cos(lat * radians);
  const start = firstAtLeast(lats, lat);
  let best: number | null = null;
  let bestSquare = (farthestMetres / earthRadius / radians) ** 2;
  for (let step = 0, open = true; open; step++) {
    open = false;
    for (let side = 0; side < 2; side++) {
      const index = side === 0 ? start + step : start - step - 1;
      if (index < 0 || index >= count) continue;
      const north = (lats[index] ?? 0) - lat;
      if (north * north > bestSquare) continue;
      open = true;
      const east = wrapLongitude((lons[index] ?? 0) - lon);
      if ((east * narrowing) ** 2 > 2 * bestSquare) continue;
      const square = north * north + east * east * narrowing * Math.cos((lat + north) * radians);
      if (square < bestSquare) {
        best = index;
        bestSquare = square;
      }
    }
  }
  return best;
}

function prominentTowns(towns: Gazetteer, bounds: Bounds, spacing: number): Town[] {
  const largest = new Map<number, number>();
  const columns = Math.ceil(360 / spacing) + 1;
  const end = firstAtLeast(towns.lats, bounds.north);
  for (let index = firstAtLeast(towns.lats, bounds.south); index < end; index++) {
    const lat = towns.lats[index] ?? 0;
    const lon = towns.lons[index] ?? 0;
    if (!contains(bounds, lat, lon)) continue;
    const square = Math.floor((lat + 90) / spacing) * columns + Math.floor((lon + 180) / spacing);
    const holder = largest.get(square);
    if (holder === undefined || towns.populationOf(index) > towns.populationOf(holder)) {
      largest.set(square, index);
    }
  }
  return [...largest.values()]
    .sort((a, b) => towns.populationOf(b) - towns.populationOf(a))
    .slice(0, 600)
    .map((index) => towns.town(index));
}

export function openPlaces(): Places {
  let loaded: Gazetteer | undefined;
  let search: Places['search'] | undefined;
  const towns = () => (loaded ??= readGazetteer());
  return {
    nearest(position) {
      const index = nearestIndex(towns(), position);
      if (index === null) return null;
      const { city, region, country, countryCode } = towns().town(index);
      return { city, region, country, countryCode };
    },
    search: (text, limit) => (search ??= townSearch(towns()))(text, limit),
    prominent: (bounds, spacing) => prominentTowns(towns(), bounds, spacing),
    warm: () => void towns(),
  };
}
