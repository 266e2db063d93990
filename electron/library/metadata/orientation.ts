import { numberOf, type RawTags } from './tag-values.ts';
import type { WritableFormat } from './formats.ts';

/** EXIF orientations by clockwise quarter turns: of the pixels as stored, and mirrored first. */
const plain = [1, 6, 3, 8];
const mirrored = [2, 7, 4, 5];

export function turnOf(orientation: number): { quarters: number; isMirrored: boolean } {
  const isMirrored = mirrored.includes(orientation);
  return { quarters: (isMirrored ? mirrored : plain).indexOf(orientation), isMirrored };
}

function orientationOf(quarters: number, isMirrored: boolean): number {
  return (isMirrored ? mirrored : plain)[((quarters % 4) + 4) % 4] ?? 1;
}

/** HEIF turns anticlockwise, then mirrors: top to bottom (0) or left to right (1). */
export function heifOrientation(rotation: number, mirroring: number | undefined): number {
  if (mirroring === undefined) return orientationOf(-rotation, false);
  return orientationOf(rotation + (mirroring === 0 ? 2 : 0), true);
}

/** In HEIF and video the container decides, whatever EXIF says. */
export function readOrientation(tags: RawTags, format: WritableFormat | null): number | undefined {
  if (format?.container === 'still') {
    const rotation = numberOf(tags, 'QuickTime:Rotation') ?? 0;
    return heifOrientation(rotation, numberOf(tags, 'QuickTime:Mirroring'));
  }
  const degrees = 'IFD0:Orientation' in tags && !format ? undefined : turnInDegrees(tags);
  if (degrees !== undefined) return orientationOf(Math.round(degrees / 90), false);
  const value = numberOf(tags, 'IFD0:Orientation', 'XMP-tiff:Orientation');
  return value !== undefined && turnOf(value).quarters >= 0 ? value : undefined;
}

function turnInDegrees(tags: RawTags): number | undefined {
  return numberOf(tags, 'Composite:Rotation', 'CanonRaw:Rotation');
}
