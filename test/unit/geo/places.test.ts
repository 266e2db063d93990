import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openPlaces } from '../../../electron/library/geo/places.ts';
import { exiftool } from '../../support/plain-exiftool.ts';

const places = openPlaces();

function exiftoolPlaces(positions) {
  const commands = positions.flatMap(({ lat, lon }) => [
    ...['-api', `geolocation=${lat.toFixed(4)},${lon.toFixed(4)}`, '-execute'],
  ]);
  const common = ['-j', '-api', 'GeolocFeature=-PPLX'];
  const output = exiftool(...commands.slice(0, -1), '-common_args', ...common);
  return output.match(/\{[^}]*\}/g).map((answer) => JSON.parse(answer));
}

describe('the nearest town', () => {
  test('is the one that ExifTool names, on every continent', async () => {
    const cities = [
      [53.55, -113.49],
      [41.9, 12.5],
      [-33.86, 151.21],
      [-34.6, -58.4],
      [35.68, 139.7],
      [-1.29, 36.82],
      [69.65, 18.96],
    ];
    const nudge = fc.integer({ min: -4000, max: 4000 }).map((steps) => steps / 10_000);
    const nudges = [[0, 0], ...(await fc.sample(fc.tuple(nudge, nudge), { seed: 6, numRuns: 7 }))];
    const positions = cities.flatMap(([lat, lon]) =>
      nudges.map(([north, east]) => ({ lat: lat + north, lon: lon + east })),
    );
    const expected = exiftoolPlaces(positions).map((tags) => ({
      city: tags.GeolocationCity,
      region: tags.GeolocationRegion ?? null,
      country: tags.GeolocationCountry,
      countryCode: tags.GeolocationCountryCode,
    }));
    expect(positions.map((position) => places.nearest(position))).toEqual(expected);
  });

  test('is a city rather than one of its districts', () => {
    expect(places.nearest({ lat: 53.52, lon: -113.51 }).city).toBe('Edmonton');
  });

  test('may lie across the date line', () => {
    expect(places.nearest({ lat: -16.8, lon: -179.99 }).country).toBe('Fiji');
  });

  test('does not exist on the open sea or at the poles', () => {
    for (const lat of [30, 90, -90]) expect(places.nearest({ lat, lon: -40 })).toBeNull();
  });
});

describe('searching for a town', () => {
  test.each([
    ['paris', 'Paris', 'FR'],
    ['Paris, Texas', 'Paris', 'US'],
    ['paris texas', 'Paris', 'US'],
    ['sao paulo', 'São Paulo', 'BR'],
    ['tromso', 'Tromsø', 'NO'],
    ['lond', 'London', 'GB'],
    ['st petersburg', 'Saint Petersburg', 'RU'],
  ])('"%s" finds %s in %s first', (text, city, countryCode) => {
    expect(places.search(text, 5)[0]).toMatchObject({ city, countryCode });
  });

  test.each(['', ' , ', 'qqqzzz', '.*', 'Paris, Mongolia'])('"%s" finds nothing', (text) => {
    expect(places.search(text, 5)).toEqual([]);
  });
});

test('the base map gets the largest towns of an area first, also across the date line', () => {
  const austria = places.prominent({ south: 46.5, west: 13, north: 49, east: 17 }, 1);
  expect(austria.slice(0, 2).map(({ city }) => city)).toEqual(['Vienna', 'Graz']);
  const pacific = places.prominent({ south: -25, west: 175, north: -10, east: -170 }, 2);
  expect(pacific.map(({ country }) => country)).toEqual(expect.arrayContaining(['Fiji', 'Samoa']));
});
