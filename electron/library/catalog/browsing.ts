import type { browseContract, Tile } from '../../../shared/api/browse.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Selection } from '../../../shared/selection.ts';
import { traitsOf } from './attributes.ts';
import type { Counting } from './counting.ts';
import type { IdSet } from './id-set.ts';
import type { ItemIndex } from './item-index.ts';
import { itemOf, statusOf, type LoadedItem } from './item-rows.ts';
import type { ordering } from './ordering.ts';
import { summariseItems } from './summary.ts';

interface Parts {
  index: ItemIndex;
  order: ReturnType<typeof ordering>;
  counting: Counting;
  /** Hands a selection's items to `use`, on one snapshot of the catalogue. */
  withItems: <T>(selection: Selection, use: (items: IdSet) => T) => T;
}

/** A larger selection is summarised from the indexes, on the counting thread. */
const fewItems = 500;
const badgeNames = ['raw', 'live', 'gps', 'keywords'] as const;

function tileOf(item: LoadedItem): Tile {
  const { kind, taken, width, height, duration, rating, label, flag, orientation } = item.shot;
  const traits = { ...traitsOf(item), ...(kind === 'raw' && { raw: false }) };
  return {
    id: item.id,
    name: item.files[0]?.name ?? '',
    status: statusOf(item),
    previewKey: item.previewKey,
    badges: badgeNames.filter((badge) => traits[badge]),
    ...{ kind, taken, width, height, duration, rating, label, flag, orientation },
  };
}

export function browsing(parts: Parts): Handlers<typeof browseContract> {
  const { index, order, counting, withItems } = parts;
  return {
    'browse.timeline': ({ query, sort }) =>
      withItems({ query }, (items) => ({
        total: items.size,
        sections: order.sections(items, sort),
      })),
    'browse.page': ({ query, sort, section, offset, limit }) =>
      withItems({ query }, (items) => {
        const ids = order.page(items, sort, section, offset, offset + limit);
        return index.load(ids).map(tileOf);
      }),
    'browse.range': ({ query, sort, from, to }) =>
      withItems({ query }, (items) =>
        Array.from(order.slice(items, sort, Math.min(from, to), Math.max(from, to) + 1)),
      ),
    'browse.locate': ({ query, sort, id }) =>
      withItems({ query }, (items) => order.locate(items, sort, id)),
    'browse.among': ({ query, ids }) =>
      withItems({ query }, (items) => ids.filter((id) => items.has(id))),
    'browse.facet': ({ query, facet }) =>
      counting.facet(
        facet,
        withItems({ query }, (items) => items),
      ),
    'items.get': ({ id }) => {
      const [item] = index.load([id]);
      if (!item) throw new Failure('not-found', 'This photo is no longer in the library.');
      return itemOf(item);
    },
    'items.summary': ({ selection }) => {
      const items = withItems(selection, (chosen) => chosen);
      if (items.size > fewItems) return counting.summary(items);
      return summariseItems(index.load(items.toArray()));
    },
  };
}
