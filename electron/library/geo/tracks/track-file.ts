import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Failure } from '../../../../shared/failure.ts';
import { byteSize, counted } from '../../../../shared/wording.ts';
import { savedText } from '../../exchange/saved-text.ts';
import { causeOf, errorCode } from '../../runtime/system-error.ts';
import { gunzipped, isGzip, isZip, unzipped } from './archives.ts';
import { isFit, readFit } from './fit.ts';
import { readGoogleHistory } from './google-history.ts';
import { nmeaSentence, readNmea } from './nmea.ts';
import { TrackFault, type Track, type TrackBuilder } from './track.ts';
import { readXmlTrack } from './xml-track.ts';

export interface TrackFile {
  track: Track;
  /** Points that were left out for want of a time, or of a position. */
  untimed: number;
  unplaced: number;
}

/** For a file, and for what a compressed one expands to. */
const largestTrack = 1_000_000_000;
/** FIT is not streamed; this much of it is weeks of recording. */
const largestFit = 100_000_000;

async function* limited(chunks: AsyncIterable<Uint8Array>, limit: number) {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > limit) throw new TrackFault(`holds more than the limit of ${byteSize(limit)}`);
    yield chunk;
  }
}

/** The first chunks, enough to tell the format by, and the whole stream again. */
async function peek<Chunk extends { length: number }>(chunks: AsyncIterable<Chunk>) {
  const iterator = chunks[Symbol.asyncIterator]();
  const head: Chunk[] = [];
  for (let length = 0; length < 4096;) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
    length += next.value.length;
  }
  async function* whole() {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, whole: whole() };
}

async function readText(chunks: AsyncIterable<Uint8Array>): Promise<TrackBuilder> {
  const { head, whole } = await peek(savedText(chunks));
  const start = head.join('').trimStart();
  if (start === '') throw new TrackFault('is empty');
  if (start.startsWith('<')) return readXmlTrack(whole);
  if (nmeaSentence.test(start)) return readNmea(whole);
  if (/^[[{]/.test(start)) return readGoogleHistory(whole);
  throw new TrackFault('is not a track: it is not GPX, KML, KMZ, TCX, FIT, NMEA or Google JSON');
}

/** The content tells the format, whatever the file is called. */
async function readPoints(chunks: AsyncIterable<Uint8Array>, limit: number, isUnpacked = false) {
  const { head, whole } = await peek(limited(chunks, limit));
  const start = Buffer.concat(head);
  if (isFit(start)) return readFit(await buffer(limited(whole, largestFit)));
  if (isUnpacked || !(isZip(start) || isGzip(start))) return readText(whole);
  return readPoints(isZip(start) ? unzipped(whole) : gunzipped(whole), limit, true);
}

function usable(points: TrackBuilder): TrackFile {
  const { count, untimed, unplaced } = points;
  if (count > 0) return { track: points.build(), untimed, unplaced };
  if (untimed > 0) {
    const what = counted(untimed, 'point');
    throw new TrackFault(
      `has ${what} but no times (such as 2024-08-01T12:00:00Z), so no photo can be matched to it`,
    );
  }
  throw new TrackFault(unplaced > 0 ? 'has no point with a position' : 'has no track points');
}

/** Rejects with a Failure that names the file and the cause. */
export async function readTrackFile(path: string, limit = largestTrack): Promise<TrackFile> {
  const name = basename(path);
  let stream: ReturnType<typeof createReadStream> | undefined;
  try {
    const { size } = await stat(path);
    if (size > limit) {
      throw new TrackFault(`is ${byteSize(size)}, over the limit of ${byteSize(limit)}`);
    }
    stream = createReadStream(path);
    return usable(await readPoints(stream, limit));
  } catch (cause) {
    if (cause instanceof TrackFault) {
      throw new Failure('invalid', `${name} ${cause.message}.`, { cause });
    }
    if (errorCode(cause) === null) throw cause;
    throw new Failure('invalid', `${path} cannot be read: ${causeOf(cause)}.`, { cause });
  } finally {
    stream?.destroy();
  }
}
