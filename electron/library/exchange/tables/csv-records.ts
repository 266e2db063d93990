import { Readable } from 'node:stream';
import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import type { Failure } from '../../../../shared/failure.ts';
import { unguarded } from './cell-text.ts';
import { isPathHeading, loadColumnOf } from './load-columns.ts';
import type { Cell, Records, TableRecord } from './saved-table.ts';

const delimiters = [',', ';', '\t', '|'];
/** A title, notes and Excel's `sep=` line may stand above the headings. */
const linesAboveHeadings = 50;

const lenient: Options = {
  relax_quotes: true,
  relax_column_count: true,
  record_delimiter: ['\r\n', '\n', '\r'],
};

interface Header {
  headings: string[];
  delimiter: string;
  /** Spaces after the delimiters, as people type them, also stand before opening quotes. */
  ltrim: boolean;
  /** Counted from 1. */
  row: number;
  /** Where the text below it starts. */
  end: number;
}

function cellsIn(line: string, delimiter: string): string[] {
  const options = { ...lenient, delimiter, ltrim: delimiter !== '\t' };
  const [cells = []] = parseAll(line, { ...options, skip_records_with_error: true });
  return cells.map((cell) => cell.replace(/^#\s*/, '').trim());
}

function headerOf(text: string): Header | undefined {
  const lines = text.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g).take(linesAboveHeadings);
  const headers = [...lines].flatMap(({ 0: whole, 1: line = '', index }, at) =>
    delimiters.map((delimiter) => ({
      headings: /path|source.?file/i.test(line) ? cellsIn(line, delimiter) : [],
      delimiter,
      ltrim: delimiter !== '\t' && line.includes(`${delimiter} `),
      row: at + 1,
      end: index + whole.length,
    })),
  );
  const possible = headers.filter(({ headings }) => headings.some(isPathHeading));
  const known = ({ headings }: Header) => headings.filter((name) => loadColumnOf(name, false));
  return possible.find((header) => known(header).length > 1) ?? possible[0];
}

function* piecesOf(text: string): Generator<Buffer> {
  const bytes = Buffer.from(text);
  const size = 65_536;
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

export function csvRecords(text: string, refuse: (why: string) => Failure): Records {
  const header = headerOf(text);
  if (!header) throw refuse('has no column headed "path" or "SourceFile" to match photos by.');
  const { headings, delimiter, ltrim, row: headingRow, end } = header;
  const twice = headings.find(
    (name, at) => loadColumnOf(name, true) && headings.indexOf(name) < at,
  );
  if (twice) throw refuse(`has two columns headed "${twice}". Remove one.`);
  const width = headings.findLastIndex(Boolean) + 1;

  function recordOf(values: string[], row: number): TableRecord | null {
    const texts = values.map((value) => unguarded(value));
    const isEmpty = (value: string) => value.trim() === '';
    const repeatsHeadings = headings.every((heading, at) => heading === texts[at]?.trim());
    if (texts.every(isEmpty) || repeatsHeadings) return null;
    const cells = new Map<string, Cell>();
    headings.forEach((heading, at) => {
      const cell = texts[at] ?? '';
      if (!isEmpty(cell)) cells.set(heading, cell);
    });
    const fault = texts.slice(Math.max(width, headings.length - 1)).every(isEmpty)
      ? undefined
      : `It has more cells than there are headings. Put quotes around text that holds "${delimiter}".`;
    return { place: `Row ${row}`, cells, fault };
  }

  async function* read(): AsyncGenerator<TableRecord> {
    // Ctrl+Z ends a file of some old programs.
    const body = text.slice(end, text.endsWith('\x1a') ? -1 : undefined);
    const rows: AsyncIterable<string[]> = Readable.from(piecesOf(body)).pipe(
      parse({ ...lenient, delimiter, ltrim }),
    );
    let row = headingRow;
    try {
      for await (const values of rows) {
        const record = recordOf(values, ++row);
        if (record) yield record;
      }
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const place = `row ${headingRow + Number(error.records) + 1}`;
      throw error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? refuse(`is cut off, or a quotation mark in ${place} is never closed.`)
        : refuse(`cannot be read from ${place} on: ${error.message}`);
    }
  }

  return { headings, read };
}
