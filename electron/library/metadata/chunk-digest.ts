import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { piecesOf } from './file-pieces.ts';

interface Chunk {
  type: string;
  headerBytes: number;
  bytes: number;
}

/** A format that is a row of typed chunks. */
interface Framing {
  start: number;
  /** `header` is the chunk's first 24 bytes, padded with zeros; `rest` reaches the file's end. */
  chunk(header: Buffer, rest: number): Chunk;
  editable: RegExp;
}

const xmpBox = 'be7acfcb97a942e89c71999491e3afac';

function isoBox(header: Buffer, rest: number): Chunk {
  const size = header.readUInt32BE(0);
  const type = header.toString('hex', 8, 24) === xmpBox ? 'xmp' : header.toString('latin1', 4, 8);
  if (size === 1) return { type, headerBytes: 16, bytes: Number(header.readBigUInt64BE(8)) };
  return { type, headerBytes: 8, bytes: size || rest };
}

const framings = {
  movie: { start: 0, chunk: isoBox, editable: /^(moov|meta|xmp|free|skip|wide)$/ },
  // HEIF keeps EXIF and XMP among the images in mdat, so there ExifTool's image hash must serve.
  still: { start: 0, chunk: isoBox, editable: /^(meta|mdat|free)$/ },
  png: {
    start: 8,
    chunk: (header) => ({
      type: header.toString('latin1', 4, 8),
      headerBytes: 8,
      bytes: header.readUInt32BE(0) + 12,
    }),
    editable: /^([tz]EXt|[iz]TXt|eXIf|[ez]xIf)$/,
  },
  webp: {
    start: 12,
    chunk: (header) => ({
      type: header.toString('latin1', 0, 4),
      headerBytes: 8,
      bytes: 8 + Math.ceil(header.readUInt32LE(4) / 2) * 2,
    }),
    editable: /^(VP8X|EXIF|XMP[ \0])$/,
  },
} satisfies Record<string, Framing>;

export type ChunkedFormat = keyof typeof framings;

/** A hash of all but the metadata chunks, trailing data included. It streams: videos are large. */
export async function payloadDigest(path: string, format: ChunkedFormat): Promise<string> {
  const { start, chunk, editable } = framings[format];
  await using file = await open(path);
  const { size } = await file.stat();
  const hash = createHash('sha256');
  for (let position = start; position < size;) {
    const header = Buffer.alloc(24);
    await file.read(header, 0, header.length, position);
    const rest = size - position;
    const found = chunk(header, rest);
    const isChunk = found.bytes >= found.headerBytes && found.bytes <= rest;
    const { type, headerBytes, bytes } = isChunk
      ? found
      : { type: '', headerBytes: 0, bytes: rest };
    if (!editable.test(type)) {
      hash.update(type);
      const pieces = piecesOf(file, position + headerBytes, position + bytes);
      for await (const piece of pieces) hash.update(piece);
    }
    position += bytes;
  }
  return hash.digest('hex');
}

export function chunkedFormat(format: string | null, container?: 'still' | 'movie') {
  if (format === 'PNG' || format === 'APNG') return 'png';
  return format === 'WEBP' ? 'webp' : container;
}
