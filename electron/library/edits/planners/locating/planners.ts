import { basename } from 'node:path';
import type { EditOf } from '../../../../../shared/edits/edit.ts';
import type { locatingEdits } from '../../../../../shared/edits/locating.ts';
import { Failure } from '../../../../../shared/failure.ts';
import type { Item, Position } from '../../../../../shared/item.ts';
import { counted } from '../../../../../shared/wording.ts';
import type { Catalog } from '../../../catalog/catalog.ts';
import { destinationsOf } from '../../../metadata/destinations.ts';
import { skip, type Planners, type PlanSources, type Step } from '../../planner.ts';
import { keptReason, placeNames, positionStep } from './position-step.ts';

function* stepsFor(items: Iterable<Item>, stepFor: (item: Item) => Step): Iterable<Step> {
  for (const item of items) yield stepFor(item);
}

function targetOf({ at }: EditOf<'position'>, catalog: Catalog): Position {
  if ('item' in at) {
    const model = catalog.get(at.item);
    if (model?.gps) return model.gps;
    throw new Failure('invalid', `${model?.name ?? 'That photo'} has no position to copy.`);
  }
  if (at.lat === 0 && at.lon === 0) {
    throw new Failure('invalid', '0, 0 cannot be written: programs read it as no position.');
  }
  return at;
}

/** What will still tell where a photo was taken, to someone who is given its files. */
function remaindersOf(item: Item, { scanner, settings }: PlanSources): string[] {
  const { stale } = destinationsOf(item.files, { gps: null }, settings.get());
  const holders = stale.filter((path) => scanner.recordOf(path)?.stated?.gps);
  return [
    ...holders.map((path) => `${basename(path)} is not rewritten, and still holds the position.`),
    ...(item.city || item.sublocation ? ['Its place names stay.'] : []),
  ];
}

const noPosition = 'It has no position.';

export const locatingPlanners: Planners<typeof locatingEdits> = {
  // The track readers and the map of zones load only when a track is used.
  geotag: async (...request) => (await import('./geotag.ts')).planGeotag(...request),

  position(edit, items, { catalog, places }) {
    const position = targetOf(edit, catalog);
    return {
      title: (changes) => `Place ${counted(changes, 'photo')}`,
      steps: stepsFor(items, (item) =>
        item.gps && !edit.overwrite
          ? skip(item, keptReason)
          : positionStep(item, position, edit.places ? places : null),
      ),
    };
  },

  'remove-position': (_edit, items, sources) => ({
    title: (changes) => `Remove the position of ${counted(changes, 'photo')}`,
    steps: stepsFor(items, (item) => {
      if (!item.gps) return skip(item, noPosition);
      const note = remaindersOf(item, sources).join(' ') || undefined;
      return { kind: 'write', item, change: { gps: null }, note };
    }),
  }),

  'place-names': ({ overwrite }, items, { places }) => ({
    title: (changes) => `Write place names to ${counted(changes, 'photo')}`,
    steps: stepsFor(items, (item) => {
      if (!item.gps) return skip(item, noPosition);
      const place = places.nearest(item.gps);
      if (!place) return skip(item, 'It was taken far from any town.');
      return { kind: 'write', item, change: placeNames(item, place, overwrite) };
    }),
  }),
};
