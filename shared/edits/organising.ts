import { z } from 'zod';
import { keywordSchema } from './describing.ts';

const directory = z.string().min(1, 'choose a folder');

export const defaultImportTemplate = '{date:%Y/%Y-%m-%d}/{name}';

const renameEdit = z.object({
  kind: z.literal('rename'),
  template: z.string(),
  /** Without it, a template's folders are built under each item's library folder. */
  to: directory.optional(),
  /** Takes in photos whose date is a guess, or stands only in the name that they would lose. */
  includeGuesses: z.boolean().default(false),
});

const moveEdit = z.object({ kind: z.literal('move'), to: directory });

/** Its photos come from `source`, so it is planned with an empty selection. */
const importEdit = z.object({
  kind: z.literal('import'),
  source: directory,
  to: directory,
  template: z.string().default(defaultImportTemplate),
  keywords: z.array(keywordSchema).default([]),
  /** The name of a metadata preset. */
  preset: z.string().optional(),
});

export const organisingEdits = [renameEdit, moveEdit, importEdit] as const;
