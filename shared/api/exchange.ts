import { z } from 'zod';
import { selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export const tableFormats = ['csv', 'json', 'gpx', 'kml', 'geojson'] as const;
export type TableFormat = (typeof tableFormats)[number];

/** These list only the photos that have a position. */
export function isMapFormat(format: TableFormat): boolean {
  return format !== 'csv' && format !== 'json';
}

/** GPX and KML have places of their own for what they hold. */
export function takesFields(format: TableFormat): boolean {
  return format !== 'gpx' && format !== 'kml';
}

const table = z.object({
  selection: selectionSchema,
  format: z.enum(tableFormats),
  /** Column names and ExifTool tags. */
  fields: z.array(z.string().trim().min(1)).min(1, 'choose at least one').max(500).optional(),
});

export type TableRequest = z.infer<typeof table>;

export interface TablePreview {
  /** How many items the whole table will list. */
  count: number;
  headings: string[];
  /** Its first rows, as text. */
  rows: string[][];
}

export const exchangeContract = {
  'tables.preview': takes(table.shape).returns<TablePreview>(),
  /** Whether an export to that path would replace a file. */
  'tables.wouldReplace': takes({ path: z.string().min(1) }).returns<boolean>(),
  /** Writes the file, and says how many items it lists. */
  'tables.export': takes({ ...table.shape, path: z.string().min(1) }).returns<number>(),
};
