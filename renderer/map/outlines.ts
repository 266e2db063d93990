import type { MultiPolygon, Polygon, Position } from 'geojson';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import coarseUrl from 'world-atlas/countries-50m.json?url';
import fineUrl from 'world-atlas/countries-10m.json?url';
import { radians, wrapLongitude } from '../../shared/earth.ts';

/** A line on a world that is one unit wide and high. */
export interface Outline {
  xs: Float64Array;
  ys: Float64Array;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Natural Earth's coasts and borders (public domain). */
export interface Outlines {
  land: Outline[];
  borders: Outline[];
}

type Atlas = Topology<{ land: GeometryCollection; countries: GeometryCollection }>;

/** A line that crosses the date line runs on beyond the world's edge, rather than back across it. */
function project(points: Position[]): Outline {
  const [xs, ys] = [new Float64Array(points.length), new Float64Array(points.length)];
  const outline = { xs, ys, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  let running = points[0]?.[0] ?? 0;
  points.forEach(([lon = 0, lat = 0], index) => {
    running += wrapLongitude(lon - running);
    const x = running / 360 + 0.5;
    const y = 0.5 - Math.atanh(Math.sin(Math.max(lat, -86) * radians)) / (2 * Math.PI);
    xs[index] = x;
    ys[index] = y;
    outline.left = Math.min(outline.left, x);
    outline.right = Math.max(outline.right, x);
    outline.top = Math.min(outline.top, y);
    outline.bottom = Math.max(outline.bottom, y);
  });
  return outline;
}

/** Antarctica's coast goes once round the world, and encloses nothing until it is led by the pole. */
function projectRing(ring: Position[]): Outline {
  const outline = project(ring);
  const turn = (outline.xs.at(-1) ?? 0) - (outline.xs[0] ?? 0);
  if (Math.abs(turn) < 0.5) return outline;
  const [start = 0, end = 0] = [outline.xs[0], outline.xs.at(-1)];
  return {
    ...outline,
    xs: Float64Array.from([...outline.xs, end, start]),
    ys: Float64Array.from([...outline.ys, 1.1, 1.1]),
    bottom: 1.1,
  };
}

function ringsOf(shape: Polygon | MultiPolygon): Position[][] {
  return shape.type === 'Polygon' ? shape.coordinates : shape.coordinates.flat();
}

async function load(url: string): Promise<Outlines> {
  const atlas = (await (await fetch(url)).json()) as Atlas;
  const rings = feature(atlas, atlas.objects.land).features.flatMap(({ geometry }) =>
    geometry.type === 'Polygon' || geometry.type === 'MultiPolygon' ? ringsOf(geometry) : [],
  );
  const borders = mesh(atlas, atlas.objects.countries, (a, b) => a !== b).coordinates;
  return { land: rings.map(projectRing), borders: borders.map(project) };
}

const loaded = new Map<string, Promise<Outlines>>();

/** The fine set is five times the size, so it waits until the map is close enough to show it. */
export function outlinesFor(zoom: number): Promise<Outlines> {
  const url = zoom > 5 ? fineUrl : coarseUrl;
  const outlines = loaded.get(url) ?? load(url);
  loaded.set(url, outlines);
  return outlines;
}
