/** A JPEG, cut into the parts that an edit must leave alone. */
export interface JpegLayout {
  /** Tables, frame header, ICC profile and every segment that is not ours to edit. */
  fixed: Buffer;
  exif: Buffer;
  /** From the first scan to the end-of-image marker. */
  image: Buffer;
  imageStart: number;
  /** Gain maps, further MPF images, previews, the video of a motion photo. */
  trailer: Buffer;
  /** XMP that spills into further segments; depth maps are kept there. */
  hasExtendedXmp: boolean;
}

const marker = { scan: 0xda, end: 0xd9, app1: 0xe1, app2: 0xe2, app13: 0xed, comment: 0xfe };

function kindOf(segment: Buffer): 'exif' | 'extended' | 'editable' | 'fixed' {
  const [, code] = segment;
  const starts = (text: string) => segment.toString('latin1', 4, 4 + text.length) === text;
  if (code === marker.app1 && starts('Exif\0')) return 'exif';
  if (code === marker.app1 && starts('http://ns.adobe.com/xmp/extension/')) return 'extended';
  if (code === marker.app1 && starts('http://ns.adobe.com/xap/')) return 'editable';
  if (code === marker.app13 && starts('Photoshop 3.0')) return 'editable';
  // The MPF index holds offsets; whether they still lead to the images is checked by reading them.
  if (code === marker.app2 && starts('MPF\0')) return 'editable';
  return code === marker.comment ? 'editable' : 'fixed';
}

/** A table between progressive scans may mimic the marker; the rest then counts as a trailer. */
function endOfImage(bytes: Buffer, start: number): number {
  const end = bytes.indexOf(Buffer.of(0xff, marker.end), start);
  return end < 0 ? bytes.length : end + 2;
}

/** Null if the segments do not lead to an image. */
export function jpegLayout(bytes: Buffer): JpegLayout | null {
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
  const end = endOfImage(bytes, position);
  return {
    fixed: Buffer.concat(kinds.fixed ?? []),
    exif: Buffer.concat(kinds.exif ?? []),
    image: bytes.subarray(position, end),
    imageStart: position,
    trailer: bytes.subarray(end),
    hasExtendedXmp: kinds.extended !== undefined,
  };
}

/** What an edit damaged, as a noun; null if nothing. EXIF is compared tag by tag elsewhere. */
export function jpegDamage(before: JpegLayout, after: JpegLayout | null): string | null {
  if (!after?.image.equals(before.image)) return 'the image data';
  if (!after.fixed.equals(before.fixed)) return 'the colour profile or another segment';
  return after.trailer.equals(before.trailer) ? null : 'the data after the image';
}
