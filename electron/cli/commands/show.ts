import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Tag } from '../../../shared/api/tags.ts';
import { Failure } from '../../../shared/failure.ts';
import { withLibrary } from '../open-library.ts';
import { exitCodes, print, printJson, warn } from '../terminal.ts';

/** A tag that a group holds more than once becomes a list. */
function valuesByName(tags: readonly Tag[]): Record<string, string | string[]> {
  const entries = [...Map.groupBy(tags, (tag) => tag.name)].map(([name, copies]) => {
    const values = copies.map((tag) => tag.value);
    return [name, values.length === 1 ? values.join() : values] as const;
  });
  return Object.fromEntries(entries);
}

function printGroups(groups: Map<string, Tag[]>): void {
  for (const [group, tags] of groups) {
    const width = Math.max(...tags.map((tag) => tag.name.length));
    print(group);
    for (const { name, value, binary } of tags) {
      print(`  ${name.padEnd(width)}  ${binary ? `(${value} of data)` : value}`);
    }
  }
}

export function addShowCommand(program: Command): void {
  program
    .command('show')
    .description('print every tag of a file, by group')
    .argument('<file>', 'any file, in the library or not')
    .option('--json', 'print an object with an object of tags for each group')
    .action((file: string, options: { json?: true }, command: Command) => {
      const path = resolve(file);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats?.isFile()) {
        throw new Failure('invalid', `${file} is ${stats ? 'not a file' : 'not there'}.`);
      }
      return withLibrary(command, async ({ services }) => {
        const tags = await services.metadata.allTags(path);
        const groups = Map.groupBy(tags, (tag) => tag.group);
        if (options.json) {
          printJson(
            Object.fromEntries([...groups].map(([name, own]) => [name, valuesByName(own)])),
          );
        } else printGroups(groups);
        const error = groups.get('ExifTool')?.find((tag) => tag.name === 'Error');
        if (error) {
          warn(`${file}: ${error.value}.`);
          process.exitCode = exitCodes.someFailed;
        }
      });
    });
}
