import { contains, radians, wrapLongitude, type Bounds } from '../../../shared/earth.ts';
import type { ItemId } from '../../../shared/item.ts';

interface Point {
  readonly id: ItemId;
  readonly lat: number;
  readonly lon: number;
}

/** `x` and `y` are the centre of the photos, in pixels of the whole world at the zoom. */
export interface Group extends Bounds {
  coverId: ItemId;
  count: number;
  x: number;
  y: number;
}

/** Room for a thumbnail, with enough of the map around it to tell where it is. */
const cellPixels = 104;
const mercatorLimit = 85.0511;

export function worldPixels(zoom: number): number {
  return 256 * 2 ** zoom;
}

function single({ id, lat, lon }: Point, world: number): Group {
  const shown = Math.max(-mercatorLimit, Math.min(mercatorLimit, lat));
  const x = (lon / 360 + 0.5) * world;
  const y = (0.5 - Math.atanh(Math.sin(shown * radians)) / (2 * Math.PI)) * world;
  return { coverId: id, count: 1, x, y, south: lat, west: lon, north: lat, east: lon };
}

export function centreOf({ x, y }: Group, zoom: number): { lat: number; lon: number } {
  const world = worldPixels(zoom);
  const lat = Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / world))) / radians;
  return { lat, lon: (x / world - 0.5) * 360 };
}

function absorb(group: Group, other: Group): void {
  group.count += other.count;
  group.coverId = Math.max(group.coverId, other.coverId);
  group.south = Math.min(group.south, other.south);
  group.west = Math.min(group.west, other.west);
  group.north = Math.max(group.north, other.north);
  group.east = Math.max(group.east, other.east);
}

/** The largest stay where they are and take in those whose thumbnails they would cover. */
function withoutOverlaps(groups: Group[]): Group[] {
  const kept: Group[] = [];
  for (const group of groups.sort((a, b) => b.count - a.count || b.coverId - a.coverId)) {
    const host = kept.find(
      ({ x, y }) => Math.max(Math.abs(x - group.x), Math.abs(y - group.y)) < cellPixels * 0.7,
    );
    if (host) absorb(host, group);
    else kept.push(group);
  }
  return kept;
}

/**
 * Groups the points in view by a grid that is fixed to the world. One pass needs no index, which
 * would have to be built again for every query and after every edit.
 */
export function clusterPoints(points: readonly Point[], bounds: Bounds, zoom: number): Group[] {
  const world = worldPixels(zoom);
  const columns = Math.ceil(world / cellPixels) + 1;
  const cells = new Map<number, Group>();
  for (const point of points) {
    if (!contains(bounds, point.lat, point.lon)) continue;
    const own = single(point, world);
    const key = Math.floor(own.y / cellPixels) * columns + Math.floor(own.x / cellPixels);
    const cell = cells.get(key);
    if (cell) {
      absorb(cell, own);
      cell.x += (own.x - cell.x) / cell.count;
      cell.y += (own.y - cell.y) / cell.count;
    } else cells.set(key, own);
  }
  return withoutOverlaps([...cells.values()]);
}

/** The smallest area that holds the points, which for Fiji is the one across the date line. */
export function extentOf(points: readonly Point[]): Bounds | null {
  if (points.length === 0) return null;
  const plain = { south: 90, west: 180, north: -90, east: -180 };
  const pacific = { west: 360, east: 0 };
  for (const { lat, lon } of points) {
    plain.south = Math.min(plain.south, lat);
    plain.north = Math.max(plain.north, lat);
    plain.west = Math.min(plain.west, lon);
    plain.east = Math.max(plain.east, lon);
    pacific.west = Math.min(pacific.west, lon < 0 ? lon + 360 : lon);
    pacific.east = Math.max(pacific.east, lon < 0 ? lon + 360 : lon);
  }
  if (pacific.east - pacific.west > (plain.east - plain.west) / 2) return plain;
  return { ...plain, west: wrapLongitude(pacific.west), east: wrapLongitude(pacific.east) };
}
