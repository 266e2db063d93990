import { extname } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { stripLevels, type StripLevel } from '../../../shared/api/copies.ts';
import { tableFormats, type TableFormat } from '../../../shared/api/exchange.ts';
import { Failure } from '../../../shared/failure.ts';
import { counted } from '../../../shared/wording.ts';
import type { Library } from '../../library/library.ts';
import { withLibrary } from '../open-library.ts';
import { print } from '../terminal.ts';
import { exportCopies } from './export-copies.ts';

interface TableOptions {
  format?: TableFormat;
  fields?: string[];
  out?: string;
}

interface ExportOptions extends TableOptions {
  copies?: string;
  strip?: StripLevel;
  size?: number;
  template?: string;
}

function parsePixels(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('A size is a number of pixels.');
  return Number(text);
}

function fieldList(value: string, earlier: string[] = []): string[] {
  const names = value.split(',').map((name) => name.trim());
  return [...earlier, ...names.filter(Boolean)];
}

/** Waits for the reader, and stops when it leaves. */
async function printPieces(pieces: AsyncIterable<string>): Promise<void> {
  for await (const piece of pieces) {
    if (await new Promise((resolve) => process.stdout.write(piece, resolve))) return;
  }
}

async function exportTable(library: Library, query: string, options: TableOptions): Promise<void> {
  const { fields, out } = options;
  if (fields?.length === 0) throw new Failure('invalid', '--fields names no field.');
  const named = tableFormats.find((format) => `.${format}` === extname(out ?? '').toLowerCase());
  const request = { selection: { query }, format: options.format ?? named ?? 'csv', fields };
  if (out === undefined || out === '-') {
    const { streamTable } = await import('../../library/exchange/tables/table-export.ts');
    await streamTable(library.services, request, printPieces);
  } else {
    const count = await library.call('tables.export', { ...request, path: out });
    print(`Exported ${counted(count, 'item')} to ${out}.`);
  }
}

function runExport(query: string, options: ExportOptions, command: Command): Promise<void> {
  const { copies, strip, size, template } = options;
  if (copies === undefined && (strip ?? size ?? template) !== undefined) {
    throw new Failure(
      'invalid',
      '--strip, --size and --template are for copies: add --copies DIR.',
    );
  }
  return withLibrary(command, (library) =>
    copies === undefined
      ? exportTable(library, query, options)
      : exportCopies(library, query, { copies, strip, size, template }),
  );
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write a table of the items that match a query, or copies of them for sharing')
    .argument('<query>', '"" is every item')
    .addOption(
      new Option('--format <format>', "of the table (default: --out's ending, else csv)").choices(
        tableFormats,
      ),
    )
    .option('--fields <a,b>', 'its columns: field names or ExifTool tags', fieldList)
    .option('--out <file>', 'where to write it (default: standard output)')
    .addOption(
      new Option('--copies <dir>', 'write copies there instead of a table').conflicts([
        'format',
        'fields',
        'out',
      ]),
    )
    .addOption(new Option('--strip <what>', 'what to leave out of the copies').choices(stripLevels))
    .option('--size <pixels>', 'make the copies JPEGs with this longest side', parsePixels)
    .option('--template <template>', 'how to name the copies')
    .action(runExport);
}
