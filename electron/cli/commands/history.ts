import { InvalidArgumentError, type Command } from 'commander';
import type { Batch } from '../../../shared/api/edits.ts';
import { byteSize, counted } from '../../../shared/wording.ts';
import type { Library } from '../../library/library.ts';
import { printRow, reportBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';
import { print, printJson } from '../terminal.ts';

const limit = 1000;

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

async function allPages<T>(page: (offset: number) => Promise<T[]>): Promise<T[]> {
  const all: T[] = [];
  for (let next = await page(0); next.length > 0; next = await page(all.length)) all.push(...next);
  return all;
}

function batchLine({ id, at, state, title, failures }: Batch): string {
  const local = new Date(at).toLocaleString('sv');
  const failed = failures > 0 ? ` (${failures} failed)` : '';
  return `${String(id).padStart(4)}  ${local}  ${state.padEnd(7)}  ${title}${failed}`;
}

async function listBatches({ call }: Library, json: boolean): Promise<void> {
  const list = (offset: number) => call('history.list', { offset, limit });
  const batches = await allPages(async (offset) => (await list(offset)).batches);
  if (json) return printJson(batches);
  if (batches.length === 0) return print('Nothing has been changed yet.');
  for (const batch of batches) print(batchLine(batch));
  const { bytes } = await list(batches.length);
  print(`${counted(batches.length, 'batch', 'batches')}, ${byteSize(bytes)} on disk.`);
}

async function showBatch({ call }: Library, id: number, json: boolean): Promise<void> {
  const rows = await allPages((offset) => call('history.rows', { id, offset, limit }));
  if (json) {
    return printJson(rows.map(({ path, state, effect, note }) => ({ path, state, effect, note })));
  }
  for (const row of rows) {
    printRow(row);
    if (row.state !== 'applied') print(`  State: ${row.state}`);
  }
}

export function addHistoryCommand(program: Command): void {
  program
    .command('history')
    .description('list the batches of changes, newest first, or show one')
    .argument('[id]', 'the batch to show, file by file', wholeNumber)
    .option('--json', 'print JSON')
    .option(
      '--trim <days>',
      'forget batches older than that; they can no longer be undone',
      wholeNumber,
    )
    .action((id: number | undefined, options: { json?: true; trim?: number }, command: Command) =>
      withLibrary(command, async (library) => {
        const json = options.json ?? false;
        if (options.trim !== undefined) {
          const forgotten = await library.call('history.trim', { olderThanDays: options.trim });
          if (!json) print(`Forgot ${counted(forgotten, 'batch', 'batches')}.`);
        }
        await (id === undefined ? listBatches(library, json) : showBatch(library, id, json));
      }),
    );

  const reruns = [
    ['undo', 'Undid', 'put the files of a batch back as they were', 'the newest not yet undone'],
    ['redo', 'Redid', 'make a batch again, or finish it', 'the one undone or interrupted last'],
  ] as const;
  for (const [name, verb, description, usually] of reruns) {
    program
      .command(name)
      .description(description)
      .argument('[id]', `the batch (default: ${usually})`, wholeNumber)
      .action((id: number | undefined, _options: object, command: Command) =>
        withLibrary(command, async ({ call }) => {
          reportBatch(await call(`history.${name}`, { id }), verb);
        }),
      );
  }
}
