import { isMapFormat, takesFields, type TableRequest } from '../../../../shared/api/exchange.ts';
import { Failure } from '../../../../shared/failure.ts';
import { isTextField } from '../../../../shared/fields.ts';
import type { Item, Position } from '../../../../shared/item.ts';
import { columnNamed, defaultColumns, type ColumnName } from '../../../../shared/table-columns.ts';
import type { Needs } from '../../services.ts';
import { listText } from './cell-text.ts';

export type Value = string | number | string[] | Position | null;

export interface Row {
  item: Item;
  values: Value[];
}

/** The rows come in batches, oldest first, and are never all in memory. */
export interface Table {
  headings: string[];
  count: number;
  batches: AsyncIterable<Row[]>;
}

const itemsAtOnce = 200;
const mapColumns: ColumnName[] = ['path', 'name', 'taken', 'title', 'caption', 'keywords'];

function valueOf(item: Item, column: ColumnName): Value {
  if (isTextField(column)) return item[column];
  switch (column) {
    case 'files':
      return item.files.map(({ path }) => path);
    case 'size':
      return item.files.reduce((sum, { size }) => sum + size, 0);
    case 'taken':
      return item.taken.local + (item.taken.offset ?? '');
    case 'takenSource':
      return item.taken.source;
    case 'lat':
    case 'lon':
    case 'alt':
      return item.gps?.[column] ?? null;
    case 'place':
      return item.place && `${item.place.city}, ${item.place.country}`;
    case 'rating':
      return item.rating || null;
    default:
      return item[column];
  }
}

export function textOf(value: Value): string {
  if (value === null) return '';
  if (Array.isArray(value)) return listText(value);
  return typeof value === 'object' ? `${value.lat}, ${value.lon}` : String(value);
}

/** The values that are not empty, by heading. */
export function objectOf(headings: readonly string[], { values }: Row): Record<string, Value> {
  const entries = headings.map((heading, index) => [heading, values[index] ?? null] as const);
  return Object.fromEntries(entries.filter(([, value]) => textOf(value) !== ''));
}

function headingsOf({ format, fields }: TableRequest): string[] {
  if (fields && !takesFields(format)) {
    const message = `${format.toUpperCase()} has no fields to choose. CSV, JSON and GeoJSON do.`;
    throw new Failure('invalid', message);
  }
  return [...new Set(fields ?? (isMapFormat(format) ? mapColumns : defaultColumns))];
}

/** A field that names no column is asked of ExifTool, for the file that stands for each item. */
export async function tableOf(
  { catalog, metadata }: Needs<'catalog' | 'metadata'>,
  request: TableRequest,
  limit = Infinity,
): Promise<Table> {
  const headings = headingsOf(request);
  const columns = headings.map(columnNamed);
  const tags = headings.filter((_, index) => columns[index] === undefined);
  // Refuses a wrong tag name before anything is written.
  if (tags.length > 0) await metadata.namedTags([], tags);
  const selection = isMapFormat(request.format)
    ? { ids: catalog.positions(request.selection).map(({ id }) => id) }
    : request.selection;
  const items = catalog.select(selection);

  async function rowsOf(batch: Item[]): Promise<Row[]> {
    const paths = batch.map(({ path }) => path);
    const read = tags.length > 0 ? await metadata.namedTags(paths, tags) : [];
    return batch.map((item, at) => ({
      item,
      values: headings.map((heading, index) => {
        const column = columns[index];
        return column ? valueOf(item, column) : (read[at]?.[heading] ?? null);
      }),
    }));
  }

  async function* batches(): AsyncGenerator<Row[]> {
    const rest = Iterator.from(items).take(limit);
    let batch: Item[] = [];
    for (const item of rest) {
      if (batch.push(item) < itemsAtOnce) continue;
      yield await rowsOf(batch);
      batch = [];
    }
    if (batch.length > 0) yield await rowsOf(batch);
  }

  return { headings, count: items.count, batches: batches() };
}
