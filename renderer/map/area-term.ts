import type { Bounds } from '../../shared/earth.ts';
import { replaceTerm, termsOf } from '../../shared/query/terms.ts';

const precision = 1e5;

export function areaIn(query: string): Bounds | null {
  for (const { negated, condition } of termsOf(query)) {
    if (!negated && condition?.field === 'area') return condition;
  }
  return null;
}

/** Rounded outwards, to about a metre, so that no photo on the edge drops out. */
export function withArea(query: string, { south, west, north, east }: Bounds): string {
  const down = (degrees: number) => Math.floor(degrees * precision) / precision;
  const up = (degrees: number) => Math.ceil(degrees * precision) / precision;
  return replaceTerm(query, 'area', `area:${down(south)},${down(west)},${up(north)},${up(east)}`);
}
