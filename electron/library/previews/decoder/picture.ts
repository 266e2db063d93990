import { readFile } from 'node:fs/promises';
import sharp, { type Sharp } from 'sharp';
import type { NamedSpace } from './colour.ts';
import { HeifFile } from './heif-file.ts';
import { checkSize } from './refusal.ts';
import { upright, type Turn } from './turn.ts';

/** An image that is open, but for the most part not yet decoded. */
export interface Picture {
  /** `none` draws what there is of a damaged file. */
  open(failOn: 'truncated' | 'none'): Sharp;
  width: number;
  height: number;
  transparent: boolean;
  /** What its decoder has applied already. */
  turned: Turn;
  /** Null where the pixels are sRGB, or sharp converts them by itself. */
  space: NamedSpace | Uint8Array | null;
}

/** An embedded thumbnail serves if it is at least this share of the size that was asked for. */
const thumbnailShare = 0.6;

/** Cameras mark Adobe RGB with EXIF's interoperability index `R03`, and embed no profile. */
const adobeRgbMarks = ['0100020004000000', '0001000200000004'].map((entry) =>
  Buffer.concat([Buffer.from(entry, 'hex'), Buffer.from('R03\0')]),
);

/** JPEG, PNG, GIF, WebP or TIFF. */
export async function plainPicture(input: string | Uint8Array): Promise<Picture> {
  const open: Picture['open'] = (failOn) => sharp(input, { failOn, limitInputPixels: false });
  const { width, height, hasAlpha, icc, exif, space } = await open('none').metadata();
  checkSize(width, height);
  const isAdobeRgb = !icc && adobeRgbMarks.some((mark) => exif?.includes(mark));
  return {
    // Left to itself, sharp works on 16-bit pictures in Display P3 and never converts back.
    open: (failOn) => (space === 'rgb16' ? open(failOn).pipelineColourspace('srgb') : open(failOn)),
    width,
    height,
    transparent: hasAlpha,
    turned: upright,
    space: isAdobeRgb ? 'adobe-rgb' : null,
  };
}

export async function avifPicture(path: string): Promise<Picture> {
  const content = await readFile(path);
  const picture = await plainPicture(content);
  const file = new HeifFile();
  try {
    const main = file.load(content);
    const space = file.space(main);
    return { ...picture, turned: file.turn(main), space: typeof space === 'string' ? space : null };
  } finally {
    file.close();
  }
}

/** With a `thumbnailSide`, an embedded thumbnail of about that size is taken first. */
export async function heicPicture(path: string, thumbnailSide: number | null): Promise<Picture> {
  const content = await readFile(path);
  const file = new HeifFile();
  try {
    const main = file.load(content);
    const serves = (thumbnail: number) =>
      Math.max(...file.size(thumbnail)) >= thumbnailShare * (thumbnailSide ?? Infinity);
    const chosen = file.thumbnails(main).find(serves) ?? main;
    checkSize(...file.size(chosen));
    const { data, raw } = file.decode(chosen);
    return {
      open: () => sharp(data, { raw }),
      width: raw.width,
      height: raw.height,
      transparent: raw.channels === 4,
      turned: file.turn(main),
      space: file.space(chosen) ?? file.space(main),
    };
  } finally {
    file.close();
  }
}
