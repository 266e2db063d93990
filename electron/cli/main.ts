import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { Failure, messageOf } from '../../shared/failure.ts';
import { errorCode } from '../library/runtime/system-error.ts';
import { addDatesCommand } from './commands/dates.ts';
import { addDuplicatesCommand } from './commands/duplicates.ts';
import { addExportCommand } from './commands/export.ts';
import { addFindCommand } from './commands/find.ts';
import { addGeotagCommand } from './commands/geotag.ts';
import { addHistoryCommand } from './commands/history.ts';
import { addImportCommand } from './commands/import.ts';
import { addKeywordsCommand } from './commands/keywords.ts';
import { addLoadCommand } from './commands/load.ts';
import { addOpenCommand } from './commands/open.ts';
import { addRenameCommand } from './commands/rename.ts';
import { addScanCommand } from './commands/scan.ts';
import { addServeCommand } from './commands/serve.ts';
import { addSetCommand } from './commands/set.ts';
import { addShowCommand } from './commands/show.ts';
import { addVerifyCommand } from './commands/verify.ts';
import { keepingQueries } from './query-arguments.ts';
import { exitCodes, warn } from './terminal.ts';

const commands = [
  addOpenCommand,
  addServeCommand,
  addScanCommand,
  addFindCommand,
  addShowCommand,
  addKeywordsCommand,
  addSetCommand,
  addDatesCommand,
  addGeotagCommand,
  addRenameCommand,
  addImportCommand,
  addExportCommand,
  addLoadCommand,
  addHistoryCommand,
  addDuplicatesCommand,
  addVerifyCommand,
];

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError)
    return error.exitCode === 0 ? exitCodes.done : exitCodes.wrongCall;
  const position = error instanceof Failure ? error.position : undefined;
  const where = position === undefined ? '' : ` (at character ${position + 1})`;
  warn(`lightkeep: ${messageOf(error)}${where}`);
  const refused =
    error instanceof Failure && error.kind !== 'internal' && error.kind !== 'cancelled';
  return refused ? exitCodes.wrongCall : exitCodes.someFailed;
}

// A reader such as `head` may close the pipe early; a batch must still run to its end.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

const program = new Command('lightkeep')
  .description('Catalogue, keyword, re-date, geotag and rename photos where they lie.')
  .version(manifest.version)
  .option(
    '--library <dir>',
    'the library folder (default: $LIGHTKEEP_LIBRARY, else your data folder)',
  )
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();
for (const add of commands) add(program);

try {
  await program.parseAsync(keepingQueries(process.argv.slice(2), program), { from: 'user' });
} catch (error) {
  process.exitCode = exitCodeOf(error);
}
