import { open, type FileHandle } from 'node:fs/promises';
import { piecesOf } from './file-pieces.ts';
import { hasAsciiIptc } from './iptc-block.ts';

/** What comes before a JPEG's image data. */
interface JpegHeader {
  /** Tables, frame header, ICC profile and every segment that is not ours to edit. */
  fixed: Buffer;
  exif: Buffer;
  /** XMP that spills into further segments; depth maps are kept there. */
  hasExtendedXmp: boolean;
  /** Its IPTC is known to need no re-encoding. */
  hasAsciiIptc: boolean;
  /** It has no XMP, IPTC or MPF index, and one comment at most. */
  isBare: boolean;
  imageStart: number;
}

export interface JpegLayout extends JpegHeader {
  path: string;
  size: number;
  /** Gain maps, further MPF images, previews or the video of a motion photo follow the image. */
  hasTrailer: boolean;
}

const marker = { scan: 0xda, end: 0xd9, app1: 0xe1, app2: 0xe2, app13: 0xed, comment: 0xfe };
const endOfImage = Buffer.of(0xff, marker.end);
const usualHeaderBytes = 1 << 18;

function kindOf(
  segment: Buffer,
): 'exif' | 'extended' | 'photoshop' | 'comment' | 'editable' | 'fixed' {
  const [, code] = segment;
  const starts = (text: string) => segment.toString('latin1', 4, 4 + text.length) === text;
  if (code === marker.app1 && starts('Exif\0')) return 'exif';
  if (code === marker.app1 && starts('http://ns.adobe.com/xmp/extension/')) return 'extended';
  if (code === marker.app1 && starts('http://ns.adobe.com/xap/')) return 'editable';
  if (code === marker.app13 && starts('Photoshop 3.0')) return 'photoshop';
  // The MPF index holds offsets; whether they still lead to the images is checked by reading them.
  if (code === marker.app2 && starts('MPF\0')) return 'editable';
  return code === marker.comment ? 'comment' : 'fixed';
}

/** Null if the segments do not lead to an image within these bytes. */
function parseHeader(bytes: Buffer): JpegHeader | null {
  const segments: Buffer[] = [];
  let position = 2;
  for (;;) {
    // Some cameras leave padding between segments.
    position = bytes.indexOf(0xff, position);
    while (position >= 0 && bytes[position + 1] === 0xff) position += 1;
    if (position < 0 || position + 4 > bytes.length) return null;
    if (bytes[position + 1] === marker.scan) break;
    const end = position + 2 + bytes.readUInt16BE(position + 2);
    segments.push(bytes.subarray(position, end));
    position = end;
  }
  const kinds = Object.groupBy(segments, kindOf);
  return {
    fixed: Buffer.concat(kinds.fixed ?? []),
    exif: Buffer.concat(kinds.exif ?? []),
    hasExtendedXmp: kinds.extended !== undefined,
    hasAsciiIptc: kinds.photoshop?.length === 1 && kinds.photoshop.every(hasAsciiIptc),
    isBare: !kinds.editable && !kinds.photoshop && (kinds.comment?.length ?? 0) <= 1,
    imageStart: position,
  };
}

async function readHeader(file: FileHandle, size: number): Promise<JpegHeader | null> {
  for await (const start of piecesOf(file, 0, Math.min(size, usualHeaderBytes))) {
    const header = parseHeader(start);
    if (header) return header;
  }
  return parseHeader(await file.readFile());
}

/** A table between progressive scans may mimic the end; that only makes the checks stricter. */
async function endOf(file: FileHandle, start: number, size: number): Promise<number> {
  let position = start;
  let previous: number | undefined;
  for await (const piece of piecesOf(file, start, size)) {
    if (previous === 0xff && piece[0] === marker.end) return position + 1;
    const found = piece.indexOf(endOfImage);
    if (found >= 0) return position + found + endOfImage.length;
    position += piece.length;
    previous = piece.at(-1);
  }
  return size;
}

async function isAllZeros(file: FileHandle, start: number, size: number): Promise<boolean> {
  for await (const piece of piecesOf(file, start, size)) {
    // Every byte equals the one before it.
    if (piece[0] !== 0 || !piece.subarray(1).equals(piece.subarray(0, -1))) return false;
  }
  return true;
}

/** Null for a JPEG whose structure is damaged. */
export async function jpegLayout(path: string): Promise<JpegLayout | null> {
  await using file = await open(path);
  const { size } = await file.stat();
  const header = await readHeader(file, size);
  if (!header) return null;
  const end = await endOf(file, header.imageStart, size);
  // Some phones pad with zeros. Those hold nothing, and all else in a bare file is compared as bytes.
  const isPadded = header.isBare && (await isAllZeros(file, end, size));
  return { ...header, path, size, hasTrailer: end < size && !isPadded };
}

async function hasSameEnding(before: JpegLayout, copy: FileHandle, start: number, size: number) {
  if (size - start !== before.size - before.imageStart) return false;
  await using source = await open(before.path);
  const copied = piecesOf(copy, start, size);
  try {
    for await (const piece of piecesOf(source, before.imageStart, before.size)) {
      if (!(await copied.next()).value?.equals(piece)) return false;
    }
    return true;
  } finally {
    await copied.return();
  }
}

/** What an edit damaged, as a noun; null if nothing. Rewritten EXIF is compared tag by tag elsewhere. */
export async function jpegDamage(before: JpegLayout, path: string, keepsExif: boolean) {
  await using copy = await open(path);
  const { size } = await copy.stat();
  const after = await readHeader(copy, size);
  if (!after || !(await hasSameEnding(before, copy, after.imageStart, size))) {
    return 'the image data or what follows it';
  }
  if (!after.fixed.equals(before.fixed)) return 'the colour profile or another segment';
  return keepsExif && !after.exif.equals(before.exif) ? 'the EXIF data' : null;
}
