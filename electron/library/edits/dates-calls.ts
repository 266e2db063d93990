import type { datesContract, LanePhoto } from '../../../shared/api/dates.ts';
import type { Handlers } from '../../../shared/api/declaration.ts';
import type { Item, ItemId } from '../../../shared/item.ts';
import { mediaUrl } from '../../../shared/media-url.ts';
import type { Services } from '../services.ts';
import { draftOf } from './planners/planners.ts';

const mostItems = 10_000;
const photosPerLane = 1000;

/** Evenly spread, with the first, the last and those to keep. */
function sampleOf(items: Item[], keep: readonly ItemId[]): Item[] {
  const stride = Math.ceil(items.length / photosPerLane);
  return items.filter(
    ({ id }, index) => index % stride === 0 || index === items.length - 1 || keep.includes(id),
  );
}

export function datesCalls(services: Services): Handlers<typeof datesContract> {
  return {
    async 'dates.lanes'({ selection, edit, keep }) {
      const chosen = services.catalog.select(selection);
      const items = Iterator.from(chosen).take(mostItems).toArray();
      const present = items.filter(({ status }) => status !== 'offline' && status !== 'missing');
      const moved = new Map<ItemId, string | undefined>();
      for await (const step of edit ? (await draftOf(edit, present, services)).steps : []) {
        if (step.kind === 'write') moved.set(step.item.id, step.change.taken?.local);
      }
      const photoOf = (item: Item): LanePhoto => ({
        id: item.id,
        name: item.name,
        thumbnail: mediaUrl(item, 'thumbnail'),
        before: item.taken.local,
        after: moved.get(item.id) ?? item.taken.local,
      });
      const lanes = [...Map.groupBy(items, ({ camera }) => camera)].map(([camera, shots]) => ({
        camera,
        count: shots.length,
        photos: sampleOf(shots, keep).map(photoOf),
      }));
      lanes.sort((a, b) => b.count - a.count);
      return { lanes, omitted: chosen.count - items.length };
    },
  };
}
