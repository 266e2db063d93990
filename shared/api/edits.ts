import { z } from 'zod';
import { editSchema } from '../edits/edit.ts';
import type { ItemId, MetadataChange } from '../item.ts';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export interface FileMove {
  from: string;
  to: string;
}

/** What happens to one item. `before` and `after` hold only the fields that differ. */
export type Effect =
  | { kind: 'write'; before: MetadataChange; after: MetadataChange }
  | { kind: 'move'; moves: FileMove[] }
  | { kind: 'copy'; copies: FileMove[]; after: MetadataChange }
  | { kind: 'skip'; reason: string };

/** One line of a before → after table. */
export interface PlanRow {
  itemId: ItemId | null;
  path: string;
  /** A media URL. */
  thumbnail: string | null;
  effect: Effect;
  /** Worth a look before applying, such as a name that had to take a suffix. */
  note: string | null;
}

export interface PlanSummary {
  id: number;
  /** What applying will do: "Rename 214 photos". */
  title: string;
  changes: number;
  skips: number;
  /** Sentences about the plan as a whole. */
  notes: string[];
  /** The directories that moves and copies go to, with the number of items for each. */
  destinations: { path: string; count: number }[];
}

export interface FileReport {
  path: string;
  message: string;
}

/** How applying, undoing or redoing went. */
export interface BatchResult {
  /** Null when nothing changed, so that there is nothing to undo. */
  batchId: number | null;
  title: string;
  /** Items changed. */
  done: number;
  skipped: number;
  failures: FileReport[];
  /** Files that were changed in another way than asked, such as through a sidecar. */
  notes: FileReport[];
  cancelled: boolean;
}

export interface Batch {
  id: number;
  title: string;
  /** ISO 8601, in UTC. */
  at: string;
  /** `partial` was cancelled or interrupted, or undone only in part: it can be finished or undone. */
  state: 'applied' | 'undone' | 'partial';
  items: number;
  failures: number;
  /** The number of its `history.rows`: its items, and those that failed from the start. */
  rows: number;
  /** What its undo data takes on disk. */
  bytes: number;
}

export interface HistoryRow extends PlanRow {
  state: 'applied' | 'undone' | 'pending' | 'failed';
}

const id = z.number().int();
const page = { offset: z.number().int().min(0), limit: z.number().int().min(0).max(1000) };
const request = { selection: selectionSchema, edit: editSchema };

export const editsContract = {
  /** With an id of the caller's choosing, `plans.discard` can stop it before it is finished. */
  'plans.create': takes({ ...request, id: id.positive().optional() }).returns<PlanSummary>(),
  'plans.rows': takes({ id, show: z.enum(['all', 'changes', 'skips']), ...page }).returns<
    PlanRow[]
  >(),
  'plans.discard': takes({ id }).returns<void>(),
  'plans.apply': takes({ id }).returns<BatchResult>(),
  /** Plans and applies in one turn of the queue, so that quick edits build on each other in order. */
  'edits.apply': takes(request).returns<BatchResult>(),
  /** Newest first. */
  'history.list': takes(page).returns<{ total: number; bytes: number; batches: Batch[] }>(),
  'history.rows': takes({ id, ...page }).returns<HistoryRow[]>(),
  /** Without an id, the newest batch that is not undone. */
  'history.undo': takes({ id: id.optional() }).returns<BatchResult>(),
  /** Without an id, the batch undone last. It also finishes a partial batch. */
  'history.redo': takes({ id: id.optional() }).returns<BatchResult>(),
  /** Forgets batches older than that, and says how many. They can no longer be undone. */
  'history.trim': takes({ olderThanDays: z.number().min(0) }).returns<number>(),
};
