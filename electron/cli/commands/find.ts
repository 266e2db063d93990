import type { Command } from 'commander';
import type { Item } from '../../../shared/item.ts';
import { withLibrary } from '../open-library.ts';
import { print, printable } from '../terminal.ts';

function jsonOf({ id, path, files, previewKey: _internal, added, ...rest }: Item): string {
  const paths = files.map((file) => file.path);
  return JSON.stringify({ path, files: paths, id, ...rest, added: new Date(added).toISOString() });
}

/** One array, with an item on each line. */
function* jsonLines(items: Iterable<Item>): Generator<string> {
  let separator = '\n';
  yield '[';
  for (const item of items) {
    yield separator + jsonOf(item);
    separator = ',\n';
  }
  yield separator === '\n' ? ']\n' : '\n]\n';
}

function* pathLines(items: Iterable<Item>): Generator<string> {
  for (const item of items) yield `${printable(item.path)}\n`;
}

/** Waits for the reader, so that a million items never pile up in memory, and stops when it leaves. */
async function printStream(pieces: Iterable<string>): Promise<void> {
  const write = (text: string) =>
    new Promise<boolean>((resolve) => process.stdout.write(text, (error) => resolve(!error)));
  let gathered = '';
  for (const piece of pieces) {
    gathered += piece;
    if (gathered.length < 65_536) continue;
    if (!(await write(gathered))) return;
    gathered = '';
  }
  await write(gathered);
}

export function addFindCommand(program: Command): void {
  program
    .command('find')
    .description('list the items that match a query, oldest first')
    .argument('[query]', "such as 'beach date:2019 -keyword:private'", '')
    .option('--json', 'print all that is known of each, as one array')
    .option('--count', 'print only how many there are')
    .action((query: string, options: { json?: true; count?: true }, command: Command) =>
      withLibrary(command, async ({ services: { catalog } }) => {
        if (options.count) return print(String(catalog.count(query)));
        const items = catalog.select({ query });
        await printStream(options.json ? jsonLines(items) : pathLines(items));
      }),
    );
}
