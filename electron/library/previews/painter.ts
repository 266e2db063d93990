import type { Item } from '../../../shared/item.ts';
import type { MetadataAccess } from '../metadata/metadata-access.ts';
import type { Decode } from './decoder-pool.ts';
import type { DrawProblems } from './draw-problems.ts';
import { drawItem } from './item-sources.ts';
import { undrawn, type Drawn, type Result, type Undrawn } from './job.ts';
import type { PreviewCache } from './preview-cache.ts';
import { cacheKey, targetOf, type StillRendition } from './renditions.ts';

export type Painter = ReturnType<typeof painter>;

export function absenceOf(item: Item): Undrawn | null {
  if (item.status === 'offline') return undrawn('access', 'Its folder is offline.');
  return item.status === 'missing' ? undrawn('access', 'The file is missing.') : null;
}

/** Joins the decoders to the cache, and to the memory of what cannot be drawn. */
export function painter(cache: PreviewCache, problems: DrawProblems, metadata: MetadataAccess) {
  function cached(item: Item, rendition: StillRendition): Drawn | null {
    const data = rendition !== 'full' && cache.get(rendition, cacheKey(item));
    return data ? { kind: 'drawn', data, damage: null } : null;
  }

  /** The answer, if it takes no decoder. */
  function known(item: Item, rendition: StillRendition): Result | null {
    return cached(item, rendition) ?? absenceOf(item) ?? problems.obstacleOf(item);
  }

  /** With `spare`, the picture is cached only where it pushes no other out. */
  async function paint(
    item: Item,
    rendition: StillRendition,
    decode: Decode,
    spare = false,
  ): Promise<Result> {
    // Another request may have drawn it while this one waited.
    const ready = known(item, rendition);
    if (ready) return ready;
    const result = await drawItem(item, targetOf(rendition, item), decode, metadata);
    if (result.kind === 'drawn' && rendition !== 'full' && (!spare || cache.hasRoom())) {
      cache.put(rendition, cacheKey(item), result.data);
    }
    if (rendition === 'thumbnail') problems.record(item, result);
    else problems.recordInPart(item, result);
    return result;
  }

  return { cached, known, paint };
}
