import { z } from 'zod';

export const dateOrders = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** The table names its own photos, so the selection plays no part. */
const loadEdit = z.object({
  kind: z.literal('load'),
  /** The path of a CSV or JSON file. */
  table: z.string().min(1),
  /** How to read `01/02/2024`, where the table does not show it. */
  dateOrder: z.enum(dateOrders).optional(),
  /** A folder that relative paths may start from, besides the table's and the library's. */
  base: z.string().optional(),
});

export const exchangingEdits = [loadEdit] as const;
