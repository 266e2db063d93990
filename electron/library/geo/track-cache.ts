import { stat } from 'node:fs/promises';
import { Failure } from '../../../shared/failure.ts';
import { causeOf } from '../runtime/system-error.ts';
import { readTrackFile, type TrackFile } from './tracks/track-file.ts';
import { mostPoints } from './tracks/track.ts';

/** By path, the one used longest ago first. */
const recent = new Map<string, { version: string; file: TrackFile }>();

function makeRoom(): void {
  let points = 0;
  for (const [path, { file }] of [...recent].reverse()) {
    points += file.track.times.length;
    if (points > mostPoints) recent.delete(path);
  }
}

/** Every move of the clock-offset slider needs the tracks again, so they stay until they change. */
export async function loadTrack(path: string): Promise<TrackFile> {
  const { size, mtimeMs } = await stat(path).catch((cause: unknown) => {
    throw new Failure('invalid', `${path} cannot be read: ${causeOf(cause)}.`, { cause });
  });
  const version = `${size} ${mtimeMs}`;
  const known = recent.get(path);
  const file = known?.version === version ? known.file : await readTrackFile(path);
  recent.delete(path);
  recent.set(path, { version, file });
  if (file !== known?.file) makeRoom();
  return file;
}
