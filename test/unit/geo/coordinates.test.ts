import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { looksLikeCoordinates, parseCoordinates } from '../../../shared/coordinates.ts';

test.each([
  ['48.2,16.375', 48.2, 16.375],
  ['48,16', 48, 16],
  [' (−33.5, +151.25) ', -33.5, 151.25],
  ['-33.5 -70.5', -33.5, -70.5],
  ['48,2 16,375', 48.2, 16.375],
  ['48,2; -16,375', 48.2, -16.375],
  ['51.4779, 0', 51.4779, 0],
  ['48°12′0″N 16°22′30″E', 48.2, 16.375],
  [`33°30'00.0"S, 70°30'00.0"W`, -33.5, -70.5],
  [`48 deg 12' 0.00" N, 16 deg 22' 30.00" E`, 48.2, 16.375],
  ['N 48° 12.000 E 016° 22.500', 48.2, 16.375],
  ['16.375E 48.2n', 48.2, 16.375],
  ['33.5 south, 70.5 west', -33.5, -70.5],
  ['-0 30 0 -78 30 0', -0.5, -78.5],
  ['geo:48.2,16.375;u=10', 48.2, 16.375],
  ['https://maps.example/place/@48.2,16.375,15z', 48.2, 16.375],
  ['https://maps.example/#map=15/48.2/-16.375', 48.2, -16.375],
])('%s is read', (text, lat, lon) => {
  expect(parseCoordinates(text)).toEqual({
    lat: expect.closeTo(lat, 9),
    lon: expect.closeTo(lon, 9),
  });
});

test.each([
  ['', /cannot be read/],
  ['48.2', /cannot be read/],
  ['48,2,16,3', /cannot be read/],
  ['48.2N 16.3N', /cannot be read/],
  ['-48.2S 16.3E', /cannot be read/],
  ['48°61′N 16°0′E', /cannot be read/],
  ['48.1.2, 16', /cannot be read/],
  ['1e1, 5', /cannot be read/],
  ['Route 66, exit 5', /cannot be read/],
  ['151.2, -33.8', /latitude beyond 90°/],
  ['10, 181', /longitude beyond 180°/],
])('"%s" is refused with the reason', (text, reason) => {
  expect(() => parseCoordinates(text)).toThrow(reason);
});

test('a town is not taken for coordinates', () => {
  expect(['Essen', 'Paris 04', 'News'].filter(looksLikeCoordinates)).toEqual([]);
});

test('any position survives being written in degrees, minutes and seconds', async () => {
  const arcSeconds = (degrees) => fc.integer({ min: -degrees * 3600, max: degrees * 3600 });
  const spell = (seconds, sides) => {
    const size = Math.abs(seconds);
    const side = sides[seconds < 0 ? 1 : 0];
    return `${Math.floor(size / 3600)}°${Math.floor(size / 60) % 60}′${size % 60}″${side}`;
  };
  const survives = (north, east) => {
    const { lat, lon } = parseCoordinates(`${spell(north, 'NS')} ${spell(east, 'EW')}`);
    expect(lat * 3600).toBeCloseTo(north, 5);
    expect(lon * 3600).toBeCloseTo(east, 5);
  };
  await fc.assert(fc.property(arcSeconds(90), arcSeconds(180), survives), { seed: 6 });
});
