import { z } from 'zod';

const keyword = z.string().trim().min(1).max(1000);

export const keywordsEdit = z.object({
  kind: z.literal('keywords'),
  add: z.array(keyword).default([]),
  /** Each takes the keywords below it along. */
  remove: z.array(keyword).default([]),
  /** Renames, moves or merges a branch of the tree. */
  rename: z.array(z.object({ from: keyword, to: keyword })).default([]),
});

export const describingEdits = [keywordsEdit] as const;
