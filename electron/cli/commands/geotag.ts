import { resolve } from 'node:path';
import type { Command } from 'commander';
import { parseCoordinates } from '../../../shared/coordinates.ts';
import { parseSeconds } from '../../../shared/duration.ts';
import type { EditRequest } from '../../../shared/edits/edit.ts';
import { Failure } from '../../../shared/failure.ts';
import type { ItemId } from '../../../shared/item.ts';
import type { Library } from '../../library/library.ts';
import { batchCommand, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

interface Options {
  track?: string[];
  fromPhotos?: string | true;
  at?: string;
  copyFrom?: string;
  remove?: true;
  zone?: string;
  clockOffset?: string;
  maxGap?: string;
  overwrite?: true;
  ifEmpty?: true;
  places?: true;
}

const ways = '--track, --from-photos, --at, --copy-from or --remove';

function checkCombination(options: Options): void {
  const { track, fromPhotos, at, copyFrom, remove, places, overwrite, ifEmpty } = options;
  const given = [track, fromPhotos, at, copyFrom, remove].filter((way) => way !== undefined);
  const refuse = (message: string) => new Failure('invalid', message);
  if (given.length > 1) throw refuse(`Give only one of ${ways}.`);
  if (given.length === 0 && !places) throw refuse(`Give one of ${ways}, or --places.`);
  if (remove && (places ?? ifEmpty)) throw refuse('--remove takes no --places or --if-empty.');
  if (overwrite && ifEmpty) throw refuse('Give only one of --overwrite and --if-empty.');
  const timing = options.zone ?? options.clockOffset ?? options.maxGap;
  if (timing !== undefined && (track ?? fromPhotos) === undefined) {
    throw refuse('--zone, --clock-offset and --max-gap go with --track or --from-photos.');
  }
}

function itemAt(library: Library, file: string): ItemId {
  const id = library.services.scanner.itemAt(resolve(file));
  if (id === null) throw new Failure('not-found', `${file} is not in the library.`);
  return id;
}

function gapOf(text: string): number {
  const seconds = parseSeconds(text);
  if (seconds < 0) throw new Failure('invalid', '--max-gap cannot be negative.');
  return seconds;
}

function editOf(options: Options, library: Library): EditRequest {
  const { track, fromPhotos, at, copyFrom, zone, clockOffset, maxGap, overwrite, places } = options;
  if (options.remove) return { kind: 'remove-position' };
  // Naming a point says where the photos were taken, whatever they said before.
  const placing = { kind: 'position', overwrite: !options.ifEmpty, places } as const;
  if (at !== undefined) return { ...placing, at: parseCoordinates(at) };
  if (copyFrom !== undefined) return { ...placing, at: { item: itemAt(library, copyFrom) } };
  if (!track && fromPhotos === undefined) return { kind: 'place-names', overwrite };
  return {
    kind: 'geotag',
    source: track
      ? { files: track.map((file) => resolve(file)) }
      : { photos: typeof fromPhotos === 'string' ? fromPhotos : '' },
    zone,
    clockOffset: clockOffset === undefined ? undefined : parseSeconds(clockOffset),
    maxGap: maxGap === undefined ? undefined : gapOf(maxGap),
    overwrite,
    places,
  };
}

export function addGeotagCommand(program: Command): void {
  batchCommand(program, 'geotag <query>', 'give photos a position, from a track or by hand')
    .option('--track <file...>', 'GPX, KML, KMZ, TCX, FIT, NMEA or Google location history')
    .option('--from-photos [query]', "use the library's positioned photos as the track")
    .option('--zone <zone>', "the camera's zone, where a photo records none (default: the track's)")
    .option('--clock-offset <time>', "added to the camera's time, as in --clock-offset=+80s")
    .option('--max-gap <time>', 'the longest gap in a track to bridge (default: 30m)')
    .option('--overwrite', 'let a track replace positions, and --places alone replace names')
    .option('--at <lat,lon>', 'one position, in decimal degrees or with minutes and seconds')
    .option('--copy-from <file>', 'the position of another photo in the library')
    .option('--if-empty', 'with --at or --copy-from, keep the positions that photos have')
    .option('--remove', 'remove the position from every tag that holds it')
    .option('--places', 'write city, state and country; alone, for the positions that photos have')
    .action((query: string, options: Options, command: Command) => {
      checkCombination(options);
      return withLibrary(command, (library) =>
        runBatch(command, library, { query }, editOf(options, library)),
      );
    });
}
