import { TrackBuilder } from './track.ts';
import { parseNumber, parseTime } from './values.ts';

/** Picks the points out of one kind of XML. Names come in lower case, without their prefix. */
export interface Dialect {
  open(name: string, attributes: Record<string, string>): void;
  close(name: string, text: string, parent: string | undefined): void;
  points(): TrackBuilder;
}

const blankPoint = () => ({ time: NaN, lat: NaN, lon: NaN, alt: NaN });

/** A waypoint's time is often when it was typed in, so marks count only where nothing was recorded. */
function recordedElseMarked(recorded: TrackBuilder, marked: TrackBuilder): TrackBuilder {
  return recorded.seen > 0 ? recorded : marked;
}

function attribute(attributes: Record<string, string>, name: string): string | undefined {
  return (
    attributes[name] ??
    Object.entries(attributes).find(([key]) => key.toLowerCase().split(':').at(-1) === name)?.[1]
  );
}

export function gpxDialect(): Dialect {
  const recorded = new TrackBuilder();
  const marked = new TrackBuilder();
  const isPoint = (name?: string) => name === 'trkpt' || name === 'wpt' || name === 'rtept';
  let point = blankPoint();
  return {
    open(name, attributes) {
      if (!isPoint(name)) return;
      point = blankPoint();
      point.lat = parseNumber(attribute(attributes, 'lat'));
      point.lon = parseNumber(attribute(attributes, 'lon'));
    },
    close(name, text, parent) {
      if (name === 'time' && isPoint(parent)) point.time = parseTime(text);
      else if (name === 'ele' && isPoint(parent)) point.alt = parseNumber(text);
      else if (isPoint(name)) {
        (name === 'trkpt' ? recorded : marked).add(point.time, point.lat, point.lon, point.alt);
      }
    },
    points: () => recordedElseMarked(recorded, marked),
  };
}

export function tcxDialect(): Dialect {
  const recorded = new TrackBuilder();
  let point = blankPoint();
  return {
    open(name) {
      if (name === 'trackpoint') point = blankPoint();
    },
    close(name, text) {
      if (name === 'time') point.time = parseTime(text);
      else if (name === 'latitudedegrees') point.lat = parseNumber(text);
      else if (name === 'longitudedegrees') point.lon = parseNumber(text);
      else if (name === 'altitudemeters') point.alt = parseNumber(text);
      else if (name === 'trackpoint') recorded.add(point.time, point.lat, point.lon, point.alt);
    },
    points: () => recorded,
  };
}

/** KML puts longitude first, and an altitude of 0 for "on the ground". */
function addCoordinates(points: TrackBuilder, time: number | undefined, tuple = ''): void {
  const [lon, lat, alt] = tuple.trim().split(/\s/.test(tuple.trim()) ? /,?\s+/ : ',');
  points.add(time ?? NaN, parseNumber(lat), parseNumber(lon), parseNumber(alt) || NaN);
}

/** A Track pairs a list of times with a list of places; a Placemark has a time or a time span. */
export function kmlDialect(): Dialect {
  const recorded = new TrackBuilder();
  const marked = new TrackBuilder();
  let trackTimes: number[] = [];
  let trackTuples: string[] = [];
  let markTimes: number[] = [];
  let markTuples: string[] = [];

  function addPlacemark(): void {
    const [begin, end] = markTimes;
    if (markTuples.length === 0) return;
    addCoordinates(marked, begin, markTuples[0]);
    if (end !== undefined) addCoordinates(marked, end, markTuples.at(-1));
  }

  return {
    open(name) {
      if (name === 'track') [trackTimes, trackTuples] = [[], []];
      else if (name === 'placemark') [markTimes, markTuples] = [[], []];
    },
    close(name, text, parent) {
      if (name === 'when' && parent === 'track') trackTimes.push(parseTime(text));
      else if (name === 'coord') trackTuples.push(text);
      else if (name === 'track') {
        trackTuples.forEach((tuple, index) => addCoordinates(recorded, trackTimes[index], tuple));
      } else if (parent === 'timestamp' || parent === 'timespan') markTimes.push(parseTime(text));
      else if (name === 'coordinates') markTuples = text.trim().replace(/,\s+/g, ',').split(/\s+/);
      else if (name === 'placemark') addPlacemark();
    },
    points: () => recordedElseMarked(recorded, marked),
  };
}
