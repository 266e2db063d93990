import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { Failure } from '../../../shared/failure.ts';
import type { Log } from '../runtime/log.ts';
import { isSkippedDirectory } from '../scan/file-kinds.ts';
import type { Needs } from '../services.ts';
import { loadTrack } from './track-cache.ts';
import { pointsWithin, type Period } from './track-lines.ts';
import type { TrackFile } from './tracks/track-file.ts';

const trackName = /\.(gpx|kml|kmz|tcx|fit|nmea)(\.gz)?$/i;
/** Takeout puts a JSON file beside every photo, so only Google's own names for a history count. */
const historyName = /^(records|timeline|location[ -]history|\d{4}_[a-z]+)\.json$/i;

async function* trackPaths(folder: string, signal: AbortSignal, log: Log): AsyncIterable<string> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
    log.error(`Looking for tracks in ${folder}`, error);
    return [];
  });
  for (const entry of entries) {
    const { name } = entry;
    if (signal.aborted) return;
    if (entry.isDirectory()) {
      if (!isSkippedDirectory(name)) yield* trackPaths(join(folder, name), signal, log);
    } else if (!name.startsWith('.') && (trackName.test(name) || historyName.test(name))) {
      yield join(folder, name);
    }
  }
}

/** Describes each track in the library's folders that has a fix in the period. */
export function findTracks<T>(
  { scanner, tasks, log }: Needs<'scanner'>,
  period: Period,
  describe: (path: string, file: TrackFile) => T,
): Promise<T[]> {
  return tasks.run('Looking for tracks', async ({ signal }) => {
    const found = new Map<string, T>();
    for (const folder of scanner.folders().filter(({ online }) => online)) {
      for await (const path of trackPaths(folder.path, signal, log)) {
        try {
          const file = await loadTrack(path);
          if (pointsWithin(file.track, period) > 0) found.set(path, describe(path, file));
        } catch (error) {
          // Planned routes and telescope images share these extensions: they are just not offered.
          if (!(error instanceof Failure)) throw error;
        }
      }
    }
    return [...found.values()];
  });
}
