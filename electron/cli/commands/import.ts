import type { Command } from 'commander';
import { defaultImportTemplate } from '../../../shared/edits/organising.ts';
import { batchCommand, repeated, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

interface Options {
  to: string;
  template: string;
  keyword?: string[];
  preset?: string;
}

export function addImportCommand(program: Command): void {
  batchCommand(program, 'import <source>', 'copy the new photos from a card or folder')
    .requiredOption('--to <dir>', 'the folder to copy them into')
    .option('--template <template>', 'their folders and names', defaultImportTemplate)
    .option('--keyword <keyword>', 'add a keyword to the copies (repeatable)', repeated)
    .option('--preset <name>', 'apply a metadata preset to the copies')
    .action((source: string, { to, template, keyword, preset }: Options, command: Command) =>
      withLibrary(command, (library) =>
        runBatch(
          command,
          library,
          { ids: [] },
          { kind: 'import', source, to, template, keywords: keyword, preset },
        ),
      ),
    );
}
