import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { clusterPoints, extentOf } from '../../../electron/library/geo/clusters.ts';
import { respond } from '../../../electron/library/site.ts';
import { contains } from '../../../shared/earth.ts';
import { saveItems } from '../../support/catalog-items.ts';
import { startTileServer } from '../../support/tile-server.ts';
import { workspace } from '../../support/workspace.ts';

const world = { south: -90, west: -180, north: 90, east: 180 };

describe('clusters', () => {
  test("hold the query's photos, and come apart as the map is zoomed in", async () => {
    const { open, photos } = workspace();
    const library = await open();
    saveItems(library, photos, [
      { name: 'a.jpg', gps: { lat: 48.2, lon: 16.37 }, rating: 5 },
      { name: 'b.jpg', gps: { lat: 48.21, lon: 16.38 } },
      { name: 'c.jpg', gps: { lat: -33.86, lon: 151.21 } },
      { name: 'nowhere.jpg' },
    ]);
    const shown = async (query, zoom, bounds = world) =>
      (await library.call('map.clusters', { query, zoom, bounds })).map(
        ({ cover, count }) => `${cover.name} ${count}`,
      );
    expect(await shown('', 3)).toEqual(['b.jpg 2', 'c.jpg 1']);
    expect(await shown('', 15, { ...world, south: 0 })).toEqual(['b.jpg 1', 'a.jpg 1']);
    expect(await shown('rating:5', 3)).toEqual(['a.jpg 1']);
    expect(await library.call('map.extent', { query: 'place:Vienna' })).toMatchObject({
      bounds: { south: 48.2, west: 16.37 },
    });
  });

  test('count each photo once, and their areas cover them all', async () => {
    const angle = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
    const positions = fc.array(fc.record({ lat: angle(90), lon: angle(180) }), { size: 'medium' });
    const covers = (list, zoom) => {
      const points = list.map((position, id) => ({ id, ...position }));
      const groups = clusterPoints(points, world, zoom);
      expect(groups.reduce((sum, { count }) => sum + count, 0)).toBe(points.length);
      const lost = points.filter(
        ({ lat, lon }) => !groups.some((area) => contains(area, lat, lon)),
      );
      expect(lost).toEqual([]);
    };
    await fc.assert(fc.property(positions, fc.nat(19), covers), { seed: 6 });
  });

  test('on both sides of the date line have a narrow extent', () => {
    const islands = [178, -179].map((lon, id) => ({ id, lat: -17, lon }));
    expect(extentOf(islands)).toEqual({ south: -17, north: -17, west: 178, east: -179 });
  });
});

describe('street tiles', () => {
  async function libraryWithTiles(streetTiles, answer) {
    const server = await startTileServer(answer);
    onTestFinished(server.close);
    const library = await workspace().open();
    await library.call('settings.set', { tileUrl: server.template, streetTiles });
    const get = (path) => respond(new Request(`http://localhost${path}`), library.services);
    return { server, get };
  }

  test('are not fetched until the user agrees', async () => {
    const { server, get } = await libraryWithTiles(false);
    expect((await get('/tiles/3/4/2')).status).toBe(403);
    expect(server.requests).toEqual([]);
  });

  test('come from the configured server, which is told who asks', async () => {
    const { server, get } = await libraryWithTiles(true);
    const response = await get('/tiles/3/4/2');
    expect(Buffer.from(await response.arrayBuffer())).toEqual(server.tile);
    expect(server.requests).toEqual([
      { url: '/3/4/2.png', agent: expect.stringMatching(/^Lightkeep/) },
    ]);
  });

  test('that do not exist are not asked for', async () => {
    const { server, get } = await libraryWithTiles(true);
    for (const path of ['/tiles/3/8/2', '/tiles/23/0/0', '/tiles/3/4', '/tiles/3/4/x']) {
      expect((await get(path)).status).toBe(404);
    }
    expect(server.requests).toEqual([]);
  });

  test('are empty when the server answers with a page instead of a picture', async () => {
    const { get } = await libraryWithTiles(true, { type: 'text/html' });
    expect((await get('/tiles/3/4/2')).status).toBe(204);
  });
});
