import type { Command } from 'commander';
import { likenesses, type DuplicateGroup, type Likeness } from '../../../shared/api/health.ts';
import { Failure } from '../../../shared/failure.ts';
import type { Item } from '../../../shared/item.ts';
import { byteSize, counted } from '../../../shared/wording.ts';
import { likenessTable } from '../../library/health/duplicates/likeness-table.ts';
import type { Library } from '../../library/library.ts';
import { withLibrary } from '../open-library.ts';
import { print, printJson } from '../terminal.ts';

const headings: Record<Likeness, string> = {
  identical: 'Identical files',
  'same-image': 'The same image, with other metadata',
  'look-alike': 'Look-alikes',
};

function copyOf({ path, files, width, height }: Item) {
  return { path, files: files.map((file) => file.path), size: files[0]?.size ?? 0, width, height };
}

function printGroup({ kind, items, reason }: DuplicateGroup): void {
  print(`${headings[kind]}:`);
  for (const [index, { path, size, width, height }] of items.map(copyOf).entries()) {
    const facts = width && height ? `${width} × ${height}, ${byteSize(size)}` : byteSize(size);
    print(index === 0 ? `  keep  ${path} (${facts}). ${reason}` : `        ${path} (${facts})`);
  }
}

async function listDuplicates(library: Library, asJson: boolean): Promise<void> {
  const { cancelled } = await library.call('duplicates.search', {});
  if (cancelled) throw new Failure('cancelled', 'The search was cancelled.');
  const table = likenessTable(library.services);
  const groups = likenesses.values().flatMap((kind) => table.groups(kind));
  if (asJson) {
    const records = groups.map(({ kind, items, reason }) => {
      return { kind, keep: items[0]?.path, reason, items: items.map(copyOf) };
    });
    return printJson([...records]);
  }
  let count = 0;
  for (const group of groups) {
    printGroup(group);
    count++;
  }
  print(count === 0 ? 'No duplicates.' : `${counted(count, 'group')}. Nothing was changed.`);
}

export function addDuplicatesCommand(program: Command): void {
  program
    .command('duplicates')
    .description('list identical files, the same image with other metadata, and look-alikes')
    .option('--json', 'print the groups as JSON')
    .action(({ json }: { json?: true }, command: Command) =>
      withLibrary(command, (library) => listDuplicates(library, json === true)),
    );
}
