import { z } from 'zod';
import type { ItemId } from '../item.ts';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

/** A folder that the user added to the library. */
export interface LibraryFolder {
  id: number;
  path: string;
  online: boolean;
}

/** A file or directory that could not be read or drawn. */
export interface Problem {
  path: string;
  stage: 'read' | 'draw';
  reason: string;
  itemId: ItemId | null;
}

const folderId = z.number().int();

export const foldersContract = {
  'folders.list': takes({}).returns<LibraryFolder[]>(),
  /** The user is choosing a folder: starts what its first photos will need. */
  'folders.prepare': takes({}).returns<void>(),
  /** Answers once the folders are known; their scan goes on as a task. */
  'folders.add': takes({ paths: z.array(z.string()).min(1) }).returns<LibraryFolder[]>(),
  'folders.remove': takes({ id: folderId }).returns<void>(),
  'folders.relocate': takes({ id: folderId, path: z.string() }).returns<LibraryFolder>(),
  /** Starts a rescan of one folder, or of all. */
  'folders.rescan': takes({ id: folderId.optional() }).returns<void>(),
  /** Drops the selection's missing items from the catalogue, and says how many. */
  'items.forgetMissing': takes({ selection: selectionSchema }).returns<number>(),
  'problems.list': takes({
    offset: z.number().int().min(0),
    limit: z.number().int().min(0).max(1000),
  }).returns<{ total: number; problems: Problem[] }>(),
  /** Reads again what could not be read; answers when that is done. */
  'problems.retry': takes({}).returns<void>(),
};
