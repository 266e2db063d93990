import type { Place, Position } from '../../../shared/item.ts';

/** Towns, offline. */
export interface Places {
  /** Null far from any town, as on the open sea. */
  nearest(position: Position): Place | null;
}

export function openPlaces(): Places {
  return { nearest: () => null };
}
