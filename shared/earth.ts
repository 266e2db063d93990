import { z } from 'zod';
import type { Position } from './item.ts';

export const earthRadius = 6_371_000;
export const radians = Math.PI / 180;

const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-180).max(180);

export const positionSchema = z.object({
  lat: latitude,
  lon: longitude,
  alt: z.number().optional(),
});

/** An area of the map. One that crosses the date line has `west` greater than `east`. */
export const boundsSchema = z.object({
  south: latitude,
  west: longitude,
  north: latitude,
  east: longitude,
});
export type Bounds = z.infer<typeof boundsSchema>;

/** Brings a longitude, or the difference of two, into -180 to 180. */
export function wrapLongitude(degrees: number): number {
  return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);
}

/** Along the surface, in metres. */
export function metresBetween(a: Position, b: Position): number {
  const north = Math.sin(((b.lat - a.lat) * radians) / 2);
  const east = Math.sin(((b.lon - a.lon) * radians) / 2);
  const haversine = north ** 2 + Math.cos(a.lat * radians) * Math.cos(b.lat * radians) * east ** 2;
  return 2 * earthRadius * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

export function contains({ south, west, north, east }: Bounds, lat: number, lon: number): boolean {
  if (lat < south || lat > north) return false;
  return west <= east ? lon >= west && lon <= east : lon >= west || lon <= east;
}
