import { basename } from 'node:path';
import type { CaptureTime } from '../../../shared/capture-time.ts';
import type { Matching } from '../../../shared/edits/locating.ts';
import { Failure } from '../../../shared/failure.ts';
import { addTerm } from '../../../shared/query/terms.ts';
import { counted } from '../../../shared/wording.ts';
import { instantOf } from '../../../shared/zones.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { timeFault } from './camera-clock.ts';
import { loadTrack } from './track-cache.ts';
import type { Period } from './track-lines.ts';
import { TrackBuilder, type Track } from './tracks/track.ts';

interface LoadedTracks {
  tracks: Track[];
  /** Sentences about points that were left out. */
  notes: string[];
}

/** More than any zone can move a wall clock. */
const margin = 36 * 3_600_000;

/** The time in which a track may matter to photos. Null if none of them has a usable time. */
export function periodOf(
  photos: Iterable<{ taken: CaptureTime }>,
  clockOffset: number,
): Period | null {
  const period = { from: Infinity, to: -Infinity };
  for (const { taken } of photos) {
    if (timeFault(taken)) continue;
    const wall = instantOf(taken.local, '+00:00') + clockOffset * 1000;
    period.from = Math.min(period.from, wall - margin);
    period.to = Math.max(period.to, wall + margin);
  }
  return period.from < period.to ? period : null;
}

async function fromFiles(paths: readonly string[]): Promise<LoadedTracks> {
  const loaded: LoadedTracks = { tracks: [], notes: [] };
  for (const path of new Set(paths)) {
    const { track, untimed, unplaced } = await loadTrack(path);
    loaded.tracks.push(track);
    const left = [
      ...(untimed > 0 ? [`${counted(untimed, 'point')} without a time`] : []),
      ...(unplaced > 0 ? [`${counted(unplaced, 'point')} without a position`] : []),
    ];
    if (left.length > 0) loaded.notes.push(`${basename(path)}: skipped ${left.join(' and ')}.`);
  }
  return loaded;
}

function fromPhotos(catalog: Catalog, query: string, period: Period | null): LoadedTracks {
  const points = new TrackBuilder();
  if (period) {
    const day = (instant: number) => new Date(instant).toISOString().slice(0, 10);
    const terms = `has:gps date:${day(period.from)}..${day(period.to)}`;
    for (const { taken, gps } of catalog.select({
      query: addTerm(terms, query),
    })) {
      if (!gps || !taken.offset || timeFault(taken)) continue;
      points.add(instantOf(taken.local, taken.offset), gps.lat, gps.lon, gps.alt);
    }
  }
  if (points.count === 0) {
    const which = query.trim() ? `No photo that matches ${query}` : 'No photo in the library';
    throw new Failure('invalid', `${which} has a position and was taken on the same days.`);
  }
  const notes = [`The track is made of ${counted(points.count, 'positioned photo')}.`];
  return { tracks: [points.build()], notes };
}

export async function loadTracks(
  { source, clockOffset }: Matching,
  photos: Iterable<{ taken: CaptureTime }>,
  catalog: Catalog,
): Promise<LoadedTracks> {
  if ('files' in source) return fromFiles(source.files);
  return fromPhotos(catalog, source.photos, periodOf(photos, clockOffset));
}
