import { z } from 'zod';
import { positionSchema } from '../earth.ts';
import { itemId } from '../selection.ts';

const century = 100 * 365 * 86_400;

export const defaultMaxGap = 30 * 60;

/** How photos are matched to a track. */
export const matchingSchema = z.object({
  source: z.union([
    z.strictObject({ files: z.array(z.string()).min(1) }),
    /** A query: its positioned photos, a phone's say, are the fixes. */
    z.strictObject({ photos: z.string() }),
  ]),
  /** The camera's zone, for photos that record none. Null takes it from where the track runs. */
  zone: z.string().nullable().default(null),
  /** Seconds added to the camera's time. */
  clockOffset: z.number().min(-century).max(century).default(0),
  /** The longest time between two fixes that is bridged, in seconds. */
  maxGap: z.number().min(0).default(defaultMaxGap),
  /** Whether photos that have a position get a new one. */
  overwrite: z.boolean().default(false),
});
export type Matching = z.output<typeof matchingSchema>;

/** Also write the city, state and country of the new position. */
const places = z.boolean().default(false);

const geotagEdit = matchingSchema.extend({ kind: z.literal('geotag'), places });

const positionEdit = z.object({
  kind: z.literal('position'),
  /** A point, or the item whose position is copied. */
  at: z.union([positionSchema, z.object({ item: itemId })]),
  overwrite: z.boolean().default(false),
  places,
});

const removePositionEdit = z.object({ kind: z.literal('remove-position') });

const placeNamesEdit = z.object({
  kind: z.literal('place-names'),
  /** Whether names that are there already give way. */
  overwrite: z.boolean().default(false),
});

export const locatingEdits = [
  geotagEdit,
  positionEdit,
  removePositionEdit,
  placeNamesEdit,
] as const;
