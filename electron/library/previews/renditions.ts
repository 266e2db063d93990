import type { Item } from '../../../shared/item.ts';
import type { Rendition } from '../../../shared/media-url.ts';
import type { Target } from './job.ts';

export type StillRendition = Exclude<Rendition, 'video'>;

/** The most that a JPEG can hold. */
export const largestSide = 65_500;

const thumbnailSide = 512;
const largestTile = 320;
const largestThumbnailSide = 1280;

export function targetOf(
  rendition: StillRendition,
  { width, height }: Pick<Item, 'width' | 'height'>,
): Target {
  if (rendition === 'full') return { kind: 'screen', side: largestSide, quality: 92 };
  if (rendition === 'preview') return { kind: 'screen', side: 2560, quality: 86 };
  // A panorama's short side has to fill a tile too.
  const aspect = width && height ? Math.max(width / height, height / width) : 1;
  const side = aspect < 2 ? thumbnailSide : Math.round(largestTile * aspect);
  return { kind: 'screen', side: Math.min(side, largestThumbnailSide), quality: 80 };
}

export function cacheKey(item: Pick<Item, 'previewKey' | 'orientation'>): string {
  return `${item.previewKey}-${item.orientation}`;
}
