import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Unzip, UnzipInflate } from 'fflate';
import { messageOf } from '../../../../shared/failure.ts';
import { errorCode } from '../../runtime/system-error.ts';
import { TrackFault } from './track.ts';

/** Deflate expands up to a thousand times, so what goes in at once is kept small. */
const sliceBytes = 8192;

export const isZip = (head: Uint8Array) => head[0] === 0x50 && head[1] === 0x4b && head[2] === 3;
export const isGzip = (head: Uint8Array) => head[0] === 0x1f && head[1] === 0x8b;

/** The first KML document in a KMZ. */
export async function* unzipped(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const document = { found: false, whole: false };
  const archive = new Unzip((entry) => {
    if (document.found || !/\.kml$/i.test(entry.name) || entry.name.startsWith('__MACOSX/')) return;
    document.found = true;
    entry.ondata = (error, data, isLast) => {
      if (error) throw new TrackFault(`is damaged: ${messageOf(error)}`, { cause: error });
      ready.push(data);
      document.whole = isLast;
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += sliceBytes) {
      archive.push(chunk.subarray(start, start + sliceBytes));
      yield* ready.splice(0);
      if (document.whole) return;
    }
  }
  throw new TrackFault(
    document.found
      ? 'is cut off: the archive ends inside its KML'
      : 'is not a track: it is an archive without a KML file. Unpack it first',
  );
}

/** Strava's and Garmin's bulk exports compress each track by itself. */
export async function* gunzipped(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  // A failure anywhere in the pipeline ends its last stream, and so is thrown by the loop.
  const plain: AsyncIterable<Uint8Array> = pipeline(
    Readable.from(chunks),
    createGunzip(),
    () => {},
  );
  try {
    yield* plain;
  } catch (cause) {
    if (!errorCode(cause)?.startsWith('Z_')) throw cause;
    const state = errorCode(cause) === 'Z_BUF_ERROR' ? 'cut off' : 'damaged';
    throw new TrackFault(`is ${state}: it cannot be unpacked`, { cause });
  }
}
