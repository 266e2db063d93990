import { z } from 'zod';
import { datingEditSchema } from '../edits/dating.ts';
import type { ItemId } from '../item.ts';
import { itemId, selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export interface LanePhoto {
  id: ItemId;
  name: string;
  /** A media URL. */
  thumbnail: string;
  /** Wall clocks. */
  before: string;
  after: string;
}

/** One camera's photos along the time axis. */
export interface CameraLane {
  camera: string | null;
  count: number;
  /** Oldest first; an even sample where they are many. */
  photos: LanePhoto[];
}

export interface CameraLanes {
  /** The camera with most photos first. */
  lanes: CameraLane[];
  /** How many photos at the end of a very large selection the lanes leave out. */
  omitted: number;
}

export const datesContract = {
  /** Where an edit would put each camera's photos. The sample always holds those in `keep`. */
  'dates.lanes': takes({
    selection: selectionSchema,
    edit: datingEditSchema.nullable(),
    keep: z.array(itemId).max(10).default([]),
  }).returns<CameraLanes>(),
};
