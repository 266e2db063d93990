import type { Command } from 'commander';
import { batchCommand, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

interface Options {
  template: string;
  to?: string;
  includeGuesses?: true;
}

export function addRenameCommand(program: Command): void {
  batchCommand(program, 'rename <query>', 'rename photos, and sort them into folders')
    .requiredOption('--template <template>', 'such as "{date:%Y/%m/%Y-%m-%d_%H%M%S}"')
    .option('--to <dir>', "build the template's folders here (default: each library folder)")
    .option('--include-guesses', 'also photos whose date is a guess, or stands only in the name')
    .action((query: string, { template, to, includeGuesses }: Options, command: Command) =>
      withLibrary(command, (library) =>
        runBatch(command, library, { query }, { kind: 'rename', template, to, includeGuesses }),
      ),
    );
}
