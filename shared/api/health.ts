import { z } from 'zod';
import type { Item, ItemId } from '../item.ts';
import { itemId } from '../selection.ts';
import { takes } from './declaration.ts';
import type { FileReport } from './edits.ts';

/**
 * - `identical`: the same bytes.
 * - `same-image`: the same image data, with other metadata.
 * - `look-alike`: resized or recompressed, as far as their thumbnails tell.
 */
export const likenesses = ['identical', 'same-image', 'look-alike'] as const;
export type Likeness = (typeof likenesses)[number];

export interface DuplicateGroup {
  kind: Likeness;
  /** The one that is proposed for keeping comes first. */
  items: Item[];
  /** Why that one: "It has the most pixels." */
  reason: string;
}

export interface DuplicateCounts {
  /** When the last search ended, in ISO 8601. */
  searched: string | null;
  groups: Record<Likeness, number>;
}

export interface Resolution {
  trashed: number;
  /** The copies that stay, each with the reason. */
  kept: FileReport[];
}

/** A file whose content changed while its size and modification time did not. */
export interface ChangedFile {
  path: string;
  itemId: ItemId | null;
  /** When it was first seen with its former content, in ISO 8601. */
  recorded: string;
}

export interface Verification {
  /** Files that hold what they held. */
  intact: number;
  /** Files that are new or were edited, and now have a checksum. */
  recorded: number;
  /** Files of offline and missing items. */
  absent: number;
  changed: ChangedFile[];
  unreadable: FileReport[];
  cancelled: boolean;
}

/** Each of these is counted by its query. */
export const healthQueries = {
  guessed: 'no:date',
  implausible: 'is:implausible',
  unplaced: 'no:gps',
  unkeyworded: 'no:keywords',
  missing: 'is:missing',
  offline: 'is:offline',
  duplicates: 'is:duplicate',
} as const;

export interface Health {
  total: number;
  counts: Record<keyof typeof healthQueries, number>;
  /** Files that could not be read or drawn. */
  problems: number;
  duplicatesSearched: string | null;
  verified: { finished: string; files: number } | null;
  changed: ChangedFile[];
}

/** The labels of the long tasks, by which their screens follow them. */
export const healthTasks = {
  search: 'Looking for duplicates',
  removal: 'Removing duplicates',
  verify: 'Verifying files',
} as const;

const kind = z.enum(likenesses);

export const healthContract = {
  /** Runs as a task; a second call joins the first. */
  'duplicates.search': takes({}).returns<{ cancelled: boolean }>(),
  'duplicates.counts': takes({}).returns<DuplicateCounts>(),
  'duplicates.groups': takes({
    kind,
    offset: z.number().int().min(0),
    limit: z.number().int().min(0).max(1000),
  }).returns<DuplicateGroup[]>(),
  /** Merges the others into the one to keep, then sends them to the trash. */
  'duplicates.resolve': takes({
    kind,
    keep: itemId,
    trash: z.array(itemId).min(1),
  }).returns<Resolution>(),
  /** Keeps the proposed copy of each group. Look-alikes need a look, so they are not offered. */
  'duplicates.resolveAll': takes({ kind: kind.exclude(['look-alike']) }).returns<Resolution>(),
  /** These look-alikes are different photos, and are not to be shown together again. */
  'duplicates.keepApart': takes({ ids: z.array(itemId).min(2) }).returns<void>(),
  'health.summary': takes({}).returns<Health>(),
  /** Runs as a task; a second call joins the first. */
  'health.verify': takes({}).returns<Verification>(),
  /** Takes the present content of changed files for the right one. */
  'health.accept': takes({ paths: z.array(z.string()) }).returns<void>(),
};
