import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Failure } from '../../../../shared/failure.ts';
import { headingKey } from '../../../../shared/table-columns.ts';
import { byteSize } from '../../../../shared/wording.ts';
import { causeOf } from '../../runtime/system-error.ts';
import { decodeSavedText, type SavedEncoding } from '../saved-text.ts';
import { csvRecords } from './csv-records.ts';
import { jsonRecords } from './json-records.ts';
import { loadColumnOf, type LoadColumn } from './load-columns.ts';

const largestTableBytes = 200_000_000;

/** JSON can hold a list as such. */
export type Cell = string | string[];

export interface TableRecord {
  /** Where to look for it: "Row 12". */
  place: string;
  /** Those that are not empty, by heading. */
  cells: Map<string, Cell>;
  /** Why its cells cannot be trusted. */
  fault?: string;
}

export interface Records {
  headings: string[];
  /** May be asked for more than once. */
  read: () => AsyncIterable<TableRecord> | Iterable<TableRecord>;
}

export interface SavedTable extends Records {
  encoding: SavedEncoding;
  pathHeading: string;
  columns: LoadColumn[];
  /** The headings of the columns that cannot be loaded. */
  ignored: string[];
}

async function bytesOf(path: string): Promise<Buffer> {
  const unopened = (cause: unknown): never => {
    throw new Failure('not-found', `${path} cannot be opened: ${causeOf(cause)}.`, { cause });
  };
  if ((await stat(path).catch(unopened)).size > largestTableBytes) {
    const message = `${basename(path)} is larger than ${byteSize(largestTableBytes)}, the limit for a table. Split it.`;
    throw new Failure('invalid', message);
  }
  return readFile(path).catch(unopened);
}

function isWorkbook(bytes: Buffer): boolean {
  return ['504b0304', 'd0cf11e0'].includes(bytes.toString('hex', 0, 4));
}

/** Reads CSV or JSON, told apart by content. */
export async function readTable(path: string): Promise<SavedTable> {
  const refuse = (why: string) => new Failure('invalid', `${basename(path)} ${why}`);
  const bytes = await bytesOf(path);
  if (isWorkbook(bytes)) throw refuse('is a workbook or an archive. Save it as CSV UTF-8.');
  const { text, encoding } = decodeSavedText(bytes);
  if (text.trim() === '') throw refuse('is empty.');
  const isJson = /^\s*(\[\s*([{\]]|$)|\{\s*["}])/.test(text);
  const { headings, read } = isJson ? jsonRecords(text, refuse) : csvRecords(text, refuse);

  const fromExifTool = headings.some((heading) => headingKey(heading) === 'sourcefile');
  const known = headings.flatMap((heading) => loadColumnOf(heading, fromExifTool) ?? []);
  const pathHeading = known.find(({ target }) => target === 'path')?.heading;
  if (pathHeading === undefined) throw refuse('has no "path" or "SourceFile" to match photos by.');
  const columns = known.filter(({ target }) => target !== 'path');
  const own = columns.filter(({ isTag }) => !isTag);
  for (const same of Map.groupBy(own, ({ target }) => target).values()) {
    const names = same.map(({ heading }) => `"${heading}"`).join(' and ');
    if (same.length > 1) throw refuse(`has the columns ${names} for one field. Remove one.`);
  }
  const ignored = headings.filter((name) => name && !known.some(({ heading }) => heading === name));
  return { headings, read, encoding, pathHeading, columns, ignored };
}
