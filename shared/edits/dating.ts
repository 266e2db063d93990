import { z } from 'zod';
import { itemId } from '../selection.ts';

/** As the user typed it. The planner reads it, and names any mistake. */
const typed = z.string().max(200);

/** Leaves alone the photos whose files record a date already. */
const ifEmpty = z.boolean().default(false);

const shiftEdit = z.object({ kind: z.literal('shift-dates'), by: typed });

const setEdit = z.object({
  kind: z.literal('set-date'),
  to: typed,
  /** Each photo comes this much after the one before. */
  step: typed.optional(),
  zone: typed.optional(),
  ifEmpty,
});

const fromNameEdit = z.object({ kind: z.literal('date-from-name'), ifEmpty });

const fromTakeoutEdit = z.object({ kind: z.literal('date-from-takeout'), ifEmpty });

const zoneEdit = z.object({
  kind: z.literal('set-zone'),
  /** Null takes each photo's zone from its position. */
  zone: typed.nullable(),
  keepInstant: z.boolean().default(false),
});

const syncEdit = z.object({
  kind: z.literal('sync-dates'),
  /** A photo from the camera whose clock was wrong. */
  reference: itemId,
  /** When it was really taken, or another camera's photo of the same moment. */
  truth: z.union([z.strictObject({ time: typed }), z.strictObject({ item: itemId })]),
  /** Moves only the photos from the reference's camera. */
  sameCamera: z.boolean().default(false),
});

export const datingEdits = [
  shiftEdit,
  setEdit,
  fromNameEdit,
  fromTakeoutEdit,
  zoneEdit,
  syncEdit,
] as const;

export const datingEditSchema = z.discriminatedUnion('kind', datingEdits);
export type DatingEdit = z.input<typeof datingEditSchema>;
