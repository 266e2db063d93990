/** No picture of more pixels than this is decoded. */
export const pixelLimit = 268_000_000;

export type Source =
  /** Its content picks the decoder. */
  | { kind: 'file'; path: string }
  /** Images taken out of a file; the largest that decodes is used. */
  | { kind: 'embedded'; images: Uint8Array[] }
  | { kind: 'video'; path: string; seconds: number }
  /** A drawing of our own. SVG in a user's file is never rendered. */
  | { kind: 'drawing'; svg: string };

export type Target =
  /** For the window: a JPEG, or a WebP where the picture has transparency. */
  | { kind: 'screen'; side: number; quality: number }
  /** Always a JPEG. `exif` is by IFD, in libvips' spelling. */
  | { kind: 'jpeg'; side: number; exif?: Record<string, Record<string, string>>; xmp?: string }
  /** Bare RGB bytes, squeezed into a square. */
  | { kind: 'sketch'; side: number };

/** What a decoder process is asked: always for sRGB, and never larger than the source. */
export interface Job {
  source: Source;
  target: Target;
  /** The whole turn from the stored pixels, as an EXIF orientation. */
  orientation: number;
}

/**
 * - `content`: the file is at fault, and trying again will not help.
 * - `access`: it could not be opened just now.
 * - `no-ffmpeg`: ffmpeg would be needed.
 * - `stopped`: the decoder hung or crashed.
 */
export type Obstacle = 'content' | 'access' | 'no-ffmpeg' | 'stopped';

export interface Drawn {
  kind: 'drawn';
  data: Uint8Array;
  /** Why only a part of the picture is there. */
  damage: string | null;
}

export interface Undrawn {
  kind: 'undrawn';
  obstacle: Obstacle;
  reason: string;
}

export type Result = Drawn | Undrawn;

export function undrawn(obstacle: Obstacle, reason: string): Undrawn {
  return { kind: 'undrawn', obstacle, reason };
}
