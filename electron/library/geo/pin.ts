import type { Pin } from '../../../shared/api/geo.ts';
import type { Item, Position } from '../../../shared/item.ts';
import { mediaUrl } from '../../../shared/media-url.ts';

export type Pinnable = Pick<Item, 'id' | 'name' | 'previewKey' | 'orientation'>;

export function pinOf(item: Pinnable, { lat, lon }: Position): Pin {
  return { id: item.id, name: item.name, lat, lon, thumbnail: mediaUrl(item, 'thumbnail') };
}
