import { z } from 'zod';
import type { ItemId } from '../item.ts';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';
import type { FileReport } from './edits.ts';

export interface SavedTemplate {
  name: string;
  template: string;
}

export interface TrashResult {
  /** The items whose files are all in the trash. */
  trashed: ItemId[];
  failures: FileReport[];
}

const name = z.string().trim().min(1, 'a template needs a name').max(200);

export const organiseContract = {
  'templates.list': takes({}).returns<SavedTemplate[]>(),
  /** Replaces a template of the same name. */
  'templates.save': takes({ name, template: z.string() }).returns<void>(),
  'templates.delete': takes({ name }).returns<void>(),
  /** Sends items whole to the system's trash. It is no batch: the trash is its undo. */
  'items.trash': takes({ selection: selectionSchema }).returns<TrashResult>(),
};
