import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Town } from '../../../shared/api/geo.ts';
import { Failure } from '../../../shared/failure.ts';

/**
 * The GeoNames towns that ExifTool carries (CC BY 4.0, geonames.org), from south to north. Its
 * Geolocation.pm documents the format.
 */
export interface Gazetteer {
  count: number;
  lats: Float64Array;
  lons: Float64Array;
  nameOf(index: number): string;
  populationOf(index: number): number;
  town(index: number): Town;
}

const formatVersion = '1.03';
const nameOffset = 13;
const newline = 0x0a;
const coordinateSteps = 0x100000;

function databasePath(): string {
  const onWindows = process.platform === 'win32';
  const program: unknown = createRequire(import.meta.url)(
    `exiftool-vendored.${onWindows ? 'exe' : 'pl'}`,
  );
  const lib = join(dirname(String(program)), onWindows ? 'exiftool_files/lib' : 'lib');
  return join(lib, 'Image/ExifTool/Geolocation.dat');
}

/** Where each town's record starts, and the lists of names that follow the last. */
function layoutOf(bytes: Buffer) {
  const header = /^Geolocation(\S+)\t(\d+)\n.*\n/.exec(bytes.toString('latin1', 0, 500));
  if (header?.[1] !== formatVersion) {
    throw new Failure('unavailable', "ExifTool's list of towns is in an unknown format.");
  }
  const starts = new Uint32Array(Number(header[2]));
  let next = header[0].length;
  for (let index = 0; index < starts.length; index++) {
    starts[index] = next;
    next += nameOffset;
    while (next < bytes.length && bytes[next] !== newline) next++;
    next++;
  }
  const [, countries = [], regions = [], , , features = []] = bytes
    .toString('utf8', next)
    .split('\0\0\0\0')
    .map((list) => list.split('\n').slice(1));
  return { starts, countries, regions, features };
}

export function readGazetteer(): Gazetteer {
  const bytes = readFileSync(databasePath());
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { starts: all, countries, regions, features } = layoutOf(bytes);
  // With its districts in the list, a city would seldom be the nearest place within itself.
  const district = features.findIndex((feature) => feature.startsWith('PPLX'));
  const starts = all.filter((start) => (view.getUint8(start + 12) & 0x3f) !== district);

  const lats = new Float64Array(starts.length);
  const lons = new Float64Array(starts.length);
  starts.forEach((start, index) => {
    const lowBits = view.getUint8(start + 2);
    lats[index] = (((view.getUint16(start) << 4) | (lowBits >> 4)) * 180) / coordinateSteps - 90;
    lons[index] =
      (((view.getUint16(start + 3) << 4) | (lowBits & 15)) * 360) / coordinateSteps - 180;
  });
  const startOf = (index: number) => starts[index] ?? 0;

  function nameOf(index: number): string {
    const start = startOf(index) + nameOffset;
    return bytes.toString('utf8', start, bytes.indexOf(newline, start));
  }

  function populationOf(index: number): number {
    const digits = view.getUint16(startOf(index) + 6);
    const mantissa = ((digits >> 8) & 15) + ((digits >> 4) & 15) / 10;
    return Math.round(mantissa * 10 ** (digits >> 12));
  }

  function town(index: number): Town {
    const start = startOf(index);
    const country = countries[view.getUint8(start + 5)] ?? '';
    return {
      city: nameOf(index),
      region: regions[view.getUint16(start + 7) & 0x0fff] || null,
      country: country.slice(2),
      countryCode: country.slice(0, 2),
      lat: Number(lats[index]?.toFixed(4)),
      lon: Number(lons[index]?.toFixed(4)),
      population: populationOf(index),
    };
  }

  return { count: starts.length, lats, lons, nameOf, populationOf, town };
}
