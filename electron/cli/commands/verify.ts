import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Verification } from '../../../shared/api/health.ts';
import { Failure } from '../../../shared/failure.ts';
import { counted } from '../../../shared/wording.ts';
import type { Library } from '../../library/library.ts';
import { realPathOf } from '../../library/runtime/real-path.ts';
import { withLibrary } from '../open-library.ts';
import { exitCodes, print, printJson, warn } from '../terminal.ts';

interface Options {
  json?: true;
  accept?: string[];
}

function summaryOf({ intact, recorded, changed, unreadable, absent, cancelled }: Verification) {
  const counts = [
    [intact, 'intact'],
    [recorded, 'newly recorded'],
    [changed.length, 'changed'],
    [unreadable.length, 'unreadable'],
    [absent, 'offline or missing'],
  ] as const;
  const total = counts.reduce((sum, [count]) => sum + count, 0);
  const parts = counts
    .filter(([count, word]) => count > 0 || word === 'changed')
    .map(([count, word]) => `${count.toLocaleString('en')} ${word}`);
  return `${cancelled ? 'Cancelled after ' : ''}${counted(total, 'file')}: ${parts.join(', ')}.`;
}

async function accept(library: Library, typed: string[]): Promise<void> {
  const { changed } = await library.call('health.summary', {});
  const paths = typed.map((name) => {
    const spellings = [resolve(name), existsSync(name) && realPathOf(name)];
    const file = changed.find(({ path }) => spellings.includes(path));
    if (!file) throw new Failure('invalid', `${name} is not among the files reported as changed.`);
    return file.path;
  });
  await library.call('health.accept', { paths });
  print(`Accepted ${counted(paths.length, 'file')}.`);
}

async function verify(library: Library, asJson: boolean): Promise<void> {
  const report = await library.call('health.verify', {});
  for (const { path, message } of report.unreadable) warn(`${path}: ${message}`);
  if (asJson) printJson(report);
  else {
    for (const { path, recorded } of report.changed) {
      print(
        `${path}: Its content has changed since ${recorded.slice(0, 10)}, but not its size or time.`,
      );
    }
    print(summaryOf(report));
  }
  if (report.changed.length > 0 || report.unreadable.length > 0 || report.cancelled) {
    process.exitCode = exitCodes.someFailed;
  }
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('record checksums, and name files that changed while their size and time did not')
    .option('--json', 'print the report as JSON')
    .option('--accept <file...>', 'stop reporting those files: their present content is right')
    .action((options: Options, command: Command) =>
      withLibrary(command, (library) =>
        options.accept ? accept(library, options.accept) : verify(library, options.json === true),
      ),
    );
}
