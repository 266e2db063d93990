import type { Position } from '../../../shared/item.ts';
import { numberOf, textOf, type RawTags } from './tag-values.ts';

/** Each holds "latitude longitude altitude" in a video. */
export const coordinateTags = [
  'Keys:GPSCoordinates',
  'UserData:GPSCoordinates',
  'ItemList:GPSCoordinates',
];
/** The 3GPP form, which FFmpeg writes to MP4. */
export const locationInformation = 'UserData:LocationInformation';

export const positionTagNames = [
  ...['Latitude', 'Longitude', 'Altitude'].flatMap((part) => [`GPS${part}`, `GPS${part}Ref`]),
  ...coordinateTags,
  locationInformation,
];

/** A receiver without a fix leaves zeros. */
export function positionOf(lat = NaN, lon = NaN, alt = NaN): Position | undefined {
  const isOnEarth = Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
  if (!isOnEarth || (lat === 0 && lon === 0)) return undefined;
  const rounded = (value: number, digits: number) => Number(value.toFixed(digits)) + 0;
  const position = { lat: rounded(lat, 8), lon: rounded(lon, 8) };
  return Number.isFinite(alt) ? { ...position, alt: rounded(alt, 3) } : position;
}

function inGroup(tags: RawTags, group: string): Position | undefined {
  function signed(part: string, negative: RegExp): number | undefined {
    const value = numberOf(tags, `${group}:GPS${part}`);
    const isNegative = negative.test(textOf(tags, `${group}:GPS${part}Ref`) ?? '');
    return value !== undefined && isNegative ? -Math.abs(value) : value;
  }
  return positionOf(signed('Latitude', /^S/i), signed('Longitude', /^W/i), signed('Altitude', /1/));
}

function inVideo(tags: RawTags): Position | undefined {
  const lists = coordinateTags.map((tag) => textOf(tags, tag)?.split(/[ ,]+/));
  const spelled = /Lat=(\S+) Lon=(\S+) Alt=(\S+)/.exec(textOf(tags, locationInformation) ?? '');
  return [...lists, spelled?.slice(1)]
    .map((parts = []) => positionOf(...parts.map(parseFloat)))
    .find((position) => position !== undefined);
}

export function readPosition(tags: RawTags): Position | undefined {
  return inGroup(tags, 'GPS') ?? inGroup(tags, 'XMP-exif') ?? inVideo(tags);
}
