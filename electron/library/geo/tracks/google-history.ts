import { forEachEntry } from './json-entries.ts';
import { TrackBuilder, TrackFault } from './track.ts';
import { parseNumber, parseTime } from './values.ts';

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function at(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isObject(inner) ? inner[key] : undefined), value);
}

function listAt(value: unknown, ...keys: string[]): unknown[] {
  const list = at(value, ...keys);
  return Array.isArray(list) ? list : [];
}

function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? parseNumber(value) : NaN;
}

/** Until 2022 the same field had the suffix `Ms`, and held epoch milliseconds. */
function timeAt(value: unknown, key: string): number {
  const text = at(value, key);
  return typeof text === 'string' ? parseTime(text) : numberOf(at(value, `${key}Ms`));
}

/** Some exports wrote negative coordinates as unsigned 32-bit numbers. */
function fromE7(value: unknown): number {
  const number = numberOf(value);
  return (number > 1.8e9 ? number - 2 ** 32 : number) / 1e7;
}

/** A place is `"geo:48.2,16.4"`, `"48.2°, 16.4°"`, an object around one of them, or E7 numbers. */
function coordinatesOf(place: unknown): [lat: number, lon: number] {
  const text = at(place, 'latLng') ?? at(place, 'LatLng') ?? at(place, 'point') ?? place;
  if (typeof text === 'string') {
    const [lat, lon] = text.match(/-?\d+(\.\d+)?/g) ?? [];
    return [parseNumber(lat), parseNumber(lon)];
  }
  return [
    fromE7(at(place, 'latitudeE7') ?? at(place, 'latE7')),
    fromE7(at(place, 'longitudeE7') ?? at(place, 'lngE7')),
  ];
}

type Add = (time: number, place: unknown) => void;

/** Takeout's Records.json, and the raw signals of a phone's Timeline. */
function addRecord(entry: unknown, add: Add): void {
  const record = at(entry, 'latitudeE7') === undefined ? at(entry, 'position') : entry;
  add(timeAt(record, 'timestamp'), record);
}

/** Takeout's monthly Semantic Location History. */
function addTimelineObject(entry: unknown, add: Add): void {
  const span = at(entry, 'placeVisit') ?? at(entry, 'activitySegment');
  if (!span) return;
  const duration = at(span, 'duration');
  add(timeAt(duration, 'startTimestamp'), at(span, 'location') ?? at(span, 'startLocation'));
  add(timeAt(duration, 'endTimestamp'), at(span, 'location') ?? at(span, 'endLocation'));
  for (const point of listAt(span, 'simplifiedRawPath', 'points')) {
    add(timeAt(point, 'timestamp'), point);
  }
}

/** The Timeline as Android and iOS export it. */
function addSegment(entry: unknown, add: Add): void {
  if (at(entry, 'startTime') === undefined) return;
  const start = timeAt(entry, 'startTime');
  const visited = at(entry, 'visit', 'topCandidate', 'placeLocation');
  add(start, visited ?? at(entry, 'activity', 'start'));
  add(timeAt(entry, 'endTime'), visited ?? at(entry, 'activity', 'end'));
  for (const point of listAt(entry, 'timelinePath')) {
    const minutes = numberOf(at(point, 'durationMinutesOffsetFromStartTime'));
    add(timeAt(point, 'time') || start + minutes * 60_000, point);
  }
}

export async function readGoogleHistory(texts: AsyncIterable<string>): Promise<TrackBuilder> {
  const points = new TrackBuilder();
  const add: Add = (time, place) => {
    if (place === undefined) return;
    const alt = numberOf(at(place, 'altitude') ?? at(place, 'altitudeMeters'));
    points.add(time, ...coordinatesOf(place), alt);
  };
  await forEachEntry(texts, (entry) => {
    addRecord(entry, add);
    addTimelineObject(entry, add);
    addSegment(entry, add);
  });
  if (points.seen === 0) {
    throw new TrackFault("is not a track: it is JSON, but not Google's location history");
  }
  return points;
}
