import { z } from 'zod';
import { boundsSchema, positionSchema, type Bounds } from '../earth.ts';
import { matchingSchema } from '../edits/locating.ts';
import type { ItemId, Place } from '../item.ts';
import { itemId, selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export const trackExtensions = [
  'gpx',
  'kml',
  'kmz',
  'tcx',
  'fit',
  'nmea',
  'log',
  'txt',
  'json',
  'gz',
];

export interface Town extends Place {
  lat: number;
  lon: number;
  population: number;
}

export interface TrackSummary {
  path: string;
  name: string;
  points: number;
  /** Points without a time or a position. */
  skipped: number;
  /** Wall clocks where the track starts and ends. */
  start: string;
  end: string;
}

/** A stretch of track without a gap. Longitudes run on past 180° rather than jump. */
export type Line = [lat: number, lon: number][];

/** A photo on the map. */
export interface Pin {
  id: ItemId;
  name: string;
  lat: number;
  lon: number;
  thumbnail: string;
}

/** A correction of the camera's clock under which more photos fall on the track. */
export interface Proposal {
  /** Seconds, in place of the present clock offset. */
  clockOffset: number;
  /** The same correction as the camera's zone, where it can be put that way. */
  zone: string | null;
  matched: number;
  /** How many other corrections fit as many photos. */
  rivals: number;
}

export interface MatchPreview {
  /** Photos that are to get a position, and how many of them fall on the track. */
  wanted: number;
  matched: number;
  /** An even sample, where there are very many. */
  pins: Pin[];
  proposal: Proposal | null;
}

/** Photos too close to tell apart at a zoom level, shown by the last added. */
export interface Cluster {
  cover: Pin;
  count: number;
  lat: number;
  lon: number;
  bounds: Bounds;
}

export interface MapExtent {
  positioned: number;
  bounds: Bounds | null;
}

const zoom = z.number().int().min(0).max(22);
const match = { selection: selectionSchema, matching: matchingSchema };

export const geoContract = {
  'tracks.read': takes({ path: z.string() }).returns<TrackSummary>(),
  /** The tracks in the library's folders that were recorded around the selection's dates. */
  'tracks.find': takes({ selection: selectionSchema }).returns<TrackSummary[]>(),
  /** The parts of the tracks around the selection's dates, thinned for drawing. */
  'geotag.lines': takes(match).returns<Line[]>(),
  'geotag.preview': takes(match).returns<MatchPreview>(),
  /** The clock offset, in seconds, that puts an item where the track passes a point. */
  'geotag.clockOffset': takes({ ...match, id: itemId, at: positionSchema }).returns<number>(),
  'places.search': takes({ text: z.string().max(200) }).returns<Town[]>(),
  /** Towns to name on the base map, the most important first. */
  'map.towns': takes({ bounds: boundsSchema, zoom }).returns<Town[]>(),
  'map.extent': takes({ query: z.string() }).returns<MapExtent>(),
  'map.clusters': takes({ query: z.string(), bounds: boundsSchema, zoom }).returns<Cluster[]>(),
};
