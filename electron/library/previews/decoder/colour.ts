import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';

/** A colour space that a file names without carrying its profile. */
export type NamedSpace = 'adobe-rgb' | 'display-p3' | 'rec-2020';

type Row = [number, number, number];

const srgbToLinear = (value: number) =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
const linearToSrgb = (value: number) =>
  value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055;

/** Each space's curve, and the matrix from its linear values to sRGB's. All share the D65 white. */
const spaces: Record<NamedSpace, { toLinear(value: number): number; matrix: [Row, Row, Row] }> = {
  'adobe-rgb': {
    toLinear: (value) => value ** (563 / 256),
    matrix: [
      [1.39836, -0.39836, 0],
      [0, 1, 0],
      [0, -0.04293, 1.04293],
    ],
  },
  'display-p3': {
    toLinear: srgbToLinear,
    matrix: [
      [1.22494, -0.22494, 0],
      [-0.04206, 1.04206, 0],
      [-0.01964, -0.07864, 1.09828],
    ],
  },
  'rec-2020': {
    toLinear: srgbToLinear,
    matrix: [
      [1.66049, -0.58764, -0.07285],
      [-0.12455, 1.1329, -0.00835],
      [-0.01815, -0.10058, 1.11873],
    ],
  },
};

const steps = 4095;
const encoded = Uint8Array.from({ length: steps + 1 }, (_, step) =>
  Math.round(255 * linearToSrgb(step / steps)),
);

function mix(row: Row, red: number, green: number, blue: number): number {
  const value = row[0] * red + row[1] * green + row[2] * blue;
  return encoded[Math.round(Math.min(1, Math.max(0, value)) * steps)] ?? 0;
}

async function fromNamedSpace(image: Sharp, name: NamedSpace): Promise<Sharp> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  const space = spaces[name];
  const linear = Float32Array.from({ length: 256 }, (_, value) => space.toLinear(value / 255));
  const linearAt = (index: number) => linear[data[index] ?? 0] ?? 0;
  for (let at = 0; at < data.length; at += info.channels) {
    const red = linearAt(at);
    const green = linearAt(at + 1);
    const blue = linearAt(at + 2);
    data[at] = mix(space.matrix[0], red, green, blue);
    data[at + 1] = mix(space.matrix[1], red, green, blue);
    data[at + 2] = mix(space.matrix[2], red, green, blue);
  }
  const { width, height, channels } = info;
  return sharp(data, { raw: { width, height, channels } });
}

const pngHeaderBytes = 33;

/** sharp converts only from a profile that it finds in its input, so the pixels go through a PNG. */
async function fromProfile(image: Sharp, profile: Uint8Array): Promise<Sharp> {
  const png = await image.png({ compressionLevel: 0 }).toBuffer();
  const body = Buffer.concat([Buffer.from('iCCPicc\0\0', 'latin1'), deflateSync(profile)]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4, 0);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return sharp(
    Buffer.concat([png.subarray(0, pngHeaderBytes), chunk, png.subarray(pngHeaderBytes)]),
  );
}

/** Converts pixels whose colour space sharp cannot see for itself. */
export function toSrgb(image: Sharp, space: NamedSpace | Uint8Array): Promise<Sharp> {
  return typeof space === 'string' ? fromNamedSpace(image, space) : fromProfile(image, space);
}
