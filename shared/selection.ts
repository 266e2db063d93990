import { z } from 'zod';

export const itemId = z.number().int().positive();

/** Some items by id, or all that match a query: "select all" costs nothing at any size. */
export const selectionSchema = z.union([
  z.strictObject({ ids: z.array(itemId) }),
  z.strictObject({ query: z.string(), except: z.array(itemId).optional() }),
]);

export type Selection = z.infer<typeof selectionSchema>;
