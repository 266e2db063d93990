import { isAscii } from 'node:buffer';

/** A JPEG segment's marker and length, and "Photoshop 3.0" with its zero. */
const segmentHeadBytes = 18;
const iptcResource = 0x0404;
const datasetMarker = 0x1c;
const datasetHeadBytes = 5;

const even = (length: number) => length + (length % 2);

function hasAsciiValues(iptc: Buffer): boolean {
  let at = 0;
  while (iptc[at] === datasetMarker && at + datasetHeadBytes <= iptc.length) {
    const length = iptc.readUInt16BE(at + 3);
    at += datasetHeadBytes;
    if (length >= 0x8000 || !isAscii(iptc.subarray(at, at + length))) return false;
    at += length;
  }
  return at <= iptc.length && iptc.subarray(at).every((byte) => byte === 0);
}

/**
 * Whether a JPEG's Photoshop segment has IPTC, all of it ASCII, which is the same in every code
 * page. False for anything that is not laid out in the usual way.
 */
export function hasAsciiIptc(segment: Buffer): boolean {
  const blocks: Buffer[] = [];
  for (let at = segmentHeadBytes; at < segment.length;) {
    const sizeAt = at + 6 + even(1 + (segment[at + 6] ?? 0));
    if (segment.toString('latin1', at, at + 4) !== '8BIM') return false;
    if (sizeAt + 4 > segment.length) return false;
    const size = segment.readUInt32BE(sizeAt);
    const data = segment.subarray(sizeAt + 4, sizeAt + 4 + size);
    if (data.length < size) return false;
    if (segment.readUInt16BE(at + 4) === iptcResource) blocks.push(data);
    at = sizeAt + 4 + even(size);
  }
  return blocks.length > 0 && blocks.every(hasAsciiValues);
}
