import type { Command } from 'commander';
import { Failure } from '../../../shared/failure.ts';
import { counted } from '../../../shared/wording.ts';
import type { Library } from '../../library/library.ts';
import type { ScanReport } from '../../library/scan/scans.ts';
import { withLibrary } from '../open-library.ts';
import { exitCodes, print, warn } from '../terminal.ts';

function summaryOf({ files, read, missing, problems, cancelled }: ScanReport): string {
  const counts = [`${read.toLocaleString('en')} read`];
  if (problems.length > 0) counts.push(`${problems.length.toLocaleString('en')} unreadable`);
  if (missing > 0) counts.push(`${counted(missing, 'item')} missing`);
  const verb = cancelled ? 'Cancelled the scan of' : 'Scanned';
  return `${verb} ${counted(files, 'file')}: ${counts.join(', ')}.`;
}

async function scan({ services }: Library, paths: string[], withPreviews: boolean): Promise<void> {
  const { scanner, previews } = services;
  const folders = paths.length > 0 ? await scanner.addFolders(paths) : scanner.folders();
  if (folders.length === 0) {
    throw new Failure('invalid', 'The library has no folders yet. Name one: lightkeep scan FOLDER');
  }
  const report = await scanner.scan(folders);
  for (const path of report.offline) warn(`${path}: Offline. Its photos stay in the catalogue.`);
  for (const { path, reason } of report.problems) warn(`${path}: ${reason}`);
  print(summaryOf(report));
  if (report.cancelled) {
    process.exitCode = exitCodes.someFailed;
  } else if (withPreviews) {
    const { drawn, problems, cacheFull } = await previews.drawAll();
    const named = new Set(report.problems.map(({ path }) => path));
    for (const { path, reason } of problems) if (!named.has(path)) warn(`${path}: ${reason}`);
    if (cacheFull) warn('The preview cache is full. Its limit is in Settings.');
    print(`Drew ${counted(drawn, 'thumbnail')}.`);
  }
}

export function addScanCommand(program: Command): void {
  program
    .command('scan')
    .description('add folders to the library and read them, or rescan all its folders')
    .argument('[folder...]', 'the folders to add')
    .option('--previews', 'draw the thumbnails too')
    .action((paths: string[], { previews }: { previews?: true }, command: Command) =>
      withLibrary(command, (library) => scan(library, paths, previews === true)),
    );
}
