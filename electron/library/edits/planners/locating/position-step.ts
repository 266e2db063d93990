import { metresBetween } from '../../../../../shared/earth.ts';
import type { Item, MetadataChange, Place, Position } from '../../../../../shared/item.ts';
import type { Places } from '../../../geo/places.ts';
import type { Step } from '../../planner.ts';

export const keptReason = 'It has a position already.';

/** Without `overwrite`, only the names that the item lacks. */
export function placeNames(item: Item, place: Place, overwrite: boolean): MetadataChange {
  const pick = (own: string | null, found: string | null) => (overwrite ? found : (own ?? found));
  return {
    city: pick(item.city, place.city),
    state: pick(item.state, place.region),
    country: pick(item.country, place.country),
    countryCode: pick(item.countryCode, place.countryCode),
  };
}

function distanceText(metres: number): string {
  if (metres < 1000) return `${Math.round(metres)} m`;
  return `${(metres / 1000).toLocaleString('en', { maximumFractionDigits: 1 })} km`;
}

/** Gives an item a position and, if `places` is given, the names of the place. */
export function positionStep(item: Item, gps: Position, places: Places | null): Step {
  const place = places?.nearest(gps);
  // Names that went with an old position go with it; ones that were typed without any stay.
  const change = { gps, ...(place && placeNames(item, place, item.gps !== null)) };
  const moved = item.gps ? metresBetween(item.gps, gps) : 0;
  const note = moved >= 1 ? `Replaces a position ${distanceText(moved)} away.` : undefined;
  return { kind: 'write', item, change, note };
}
