import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { dateOrders, type DateOrder } from '../../../shared/edits/exchanging.ts';
import { batchCommand, runBatch } from '../batch-command.ts';
import { withLibrary } from '../open-library.ts';

export function addLoadCommand(program: Command): void {
  batchCommand(program, 'load <table>', 'set metadata from a CSV or JSON table, matched by path')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2024').choices(dateOrders))
    .action((table: string, { dateOrder }: { dateOrder?: DateOrder }, command: Command) =>
      withLibrary(command, (library) => {
        const edit = { table: resolve(table), dateOrder, base: process.cwd() };
        return runBatch(command, library, { ids: [] }, { kind: 'load', ...edit });
      }),
    );
}
