import type { Item } from './item.ts';

/**
 * `thumbnail` fills a grid tile, `preview` a screen, and `full` has every pixel. `video` is the
 * item's video file, a Live Photo's included.
 */
export const renditions = ['thumbnail', 'preview', 'full', 'video'] as const;
export type Rendition = (typeof renditions)[number];

/** The address changes whenever the picture does, so the browser may cache it for good. */
export function mediaUrl(
  item: Pick<Item, 'id' | 'previewKey' | 'orientation'>,
  rendition: Rendition,
): string {
  return `/media/${rendition}/${item.id}?v=${item.previewKey}-${item.orientation}`;
}
