import type { Command } from 'commander';
import { Failure } from '../../../shared/failure.ts';
import { batchCommand, repeated, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

interface Options {
  add?: string[];
  remove?: string[];
  rename?: string[];
}

function renamingsOf(names: readonly string[]): { from: string; to: string }[] {
  const [from, to, ...rest] = names;
  if (from === undefined) return [];
  if (to === undefined) throw new Failure('invalid', '--rename takes two keywords: OLD and NEW.');
  return [{ from, to }, ...renamingsOf(rest)];
}

export function addKeywordsCommand(program: Command): void {
  batchCommand(program, 'keywords <query>', 'add, remove or rename keywords')
    .option('--add <keyword>', 'add a keyword, such as "Places|Italy|Rome"', repeated)
    .option('--remove <keyword>', 'remove a keyword, and those below it', repeated)
    .option('--rename <old-and-new...>', 'rename, move or merge a branch: --rename OLD NEW')
    .action((query: string, { add, remove, rename }: Options, command: Command) => {
      if (!add && !remove && !rename) {
        throw new Failure('invalid', 'Say what to do, with --add, --remove or --rename.');
      }
      const edit = { kind: 'keywords', add, remove, rename: renamingsOf(rename ?? []) } as const;
      return withLibrary(command, (library) => runBatch(command, library, { query }, edit));
    });
}
