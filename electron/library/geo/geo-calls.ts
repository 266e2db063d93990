import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Cluster, geoContract } from '../../../shared/api/geo.ts';
import type { Services } from '../services.ts';
import { centreOf, clusterPoints, extentOf, worldPixels, type Group } from './clusters.ts';
import type { Geotagging } from './geotagging.ts';
import { pinOf } from './pin.ts';

/** About the room that a town's name takes. */
const townPixels = 50;
/** By zoom level: seen from afar, a hamlet is not named just because it has no neighbours. */
const smallestNamed = [3e6, 2e6, 1e6, 300_000, 100_000, 20_000];

export function geoCalls(services: Services): Handlers<typeof geoContract> {
  const { catalog, places } = services;
  let loading: Promise<Geotagging> | undefined;
  // The track readers and the map of zones load only when a track is used.
  const tool = () =>
    (loading ??= import('./geotagging.ts').then(({ Geotagging }) => new Geotagging(services)));

  function clusterOf(group: Group, zoom: number): Cluster[] {
    const { coverId, count, south, west, north, east } = group;
    const item = catalog.get(coverId);
    if (!item?.gps) return [];
    const bounds = { south, west, north, east };
    return [{ cover: pinOf(item, item.gps), count, bounds, ...centreOf(group, zoom) }];
  }

  return {
    'tracks.read': async ({ path }) => (await tool()).read(path),
    'tracks.find': async ({ selection }) => (await tool()).find(selection),
    'geotag.lines': async ({ selection, matching }) => (await tool()).lines(selection, matching),
    'geotag.preview': async ({ selection, matching }) =>
      (await tool()).preview(selection, matching),
    'geotag.clockOffset': async ({ selection, matching, id, at }) =>
      (await tool()).clockOffset(selection, matching, id, at),
    'places.search': ({ text }) => places.search(text, 6),
    'map.towns': ({ bounds, zoom }) =>
      places
        .prominent(bounds, (townPixels * 360) / worldPixels(zoom))
        .filter(({ population }) => population >= (smallestNamed[zoom] ?? 0)),
    'map.extent'({ query }) {
      const points = catalog.positions({ query });
      return { positioned: points.length, bounds: extentOf(points) };
    },
    'map.clusters': ({ query, bounds, zoom }) =>
      clusterPoints(catalog.positions({ query }), bounds, zoom).flatMap((group) =>
        clusterOf(group, zoom),
      ),
  };
}
