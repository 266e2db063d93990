import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { TableFormat, TablePreview, TableRequest } from '../../../../shared/api/exchange.ts';
import { Failure } from '../../../../shared/failure.ts';
import { realPathOf } from '../../runtime/real-path.ts';
import { causeOf } from '../../runtime/system-error.ts';
import type { Task } from '../../runtime/tasks.ts';
import { roleByName } from '../../scan/file-kinds.ts';
import type { Needs } from '../../services.ts';
import { tableLayouts } from './table-layouts.ts';
import { tableOf, textOf, type Table } from './table-rows.ts';

type Sources = Needs<'catalog' | 'metadata' | 'scanner'>;

const previewRows = 30;

async function* textPieces(table: Table, format: TableFormat, task: Task): AsyncGenerator<string> {
  const layout = tableLayouts[format](table.headings);
  let done = 0;
  yield layout.opening;
  for await (const rows of table.batches) {
    if (task.signal.aborted) throw new Failure('cancelled', 'The export was cancelled.');
    yield (
      (done > 0 ? layout.between : '') + rows.map((row) => layout.row(row)).join(layout.between)
    );
    done += rows.length;
    task.progress(done, table.count);
    await setImmediate();
  }
  yield layout.closing;
}

/** Hands a table's text to `write` piece by piece, and says how many items it lists. */
export async function streamTable(
  sources: Sources,
  request: TableRequest,
  write: (pieces: AsyncIterable<string>) => Promise<void>,
): Promise<number> {
  const table = await tableOf(sources, request);
  await sources.tasks.run('Exporting a table', (task) =>
    write(textPieces(table, request.format, task)),
  );
  return table.count;
}

/** A slip in the name must not cost a photo, a sidecar or the library. */
function refusePrecious(target: string, { scanner, layout }: Sources): void {
  const role = roleByName(basename(target));
  const isPhotoFile = (role !== null && role !== 'takeout') || scanner.itemAt(target) !== null;
  const isDatabase = target.startsWith(realPathOf(layout.root)) && /\.db(-\w+)?$/.test(target);
  if (isPhotoFile || isDatabase) {
    const message = `${target} is the name of a photo, a sidecar or a database. Choose another name for the table.`;
    throw new Failure('invalid', message);
  }
}

/** An earlier file of that name stays as it was until the new one is whole. */
async function replaceFile(target: string, pieces: AsyncIterable<string>): Promise<void> {
  const temporary = join(dirname(target), `.lightkeep-${randomUUID()}.tmp`);
  try {
    await writeFile(temporary, pieces, { flag: 'wx', flush: true });
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

export function exportTable(
  sources: Sources,
  request: TableRequest,
  path: string,
): Promise<number> {
  return streamTable(sources, request, async (pieces) => {
    try {
      // A pipe or a device is written to, not replaced.
      if (existsSync(path) && !statSync(path).isFile()) return await writeFile(path, pieces);
      const target = existsSync(path) ? realPathOf(path) : resolve(path);
      refusePrecious(target, sources);
      await replaceFile(target, pieces);
    } catch (cause) {
      if (cause instanceof Failure) throw cause;
      const why = existsSync(dirname(resolve(path))) ? causeOf(cause) : 'its folder is not there';
      throw new Failure('invalid', `${path} cannot be written: ${why}.`, { cause });
    }
  });
}

export async function previewTable(sources: Sources, request: TableRequest): Promise<TablePreview> {
  const { headings, count, batches } = await tableOf(sources, request, previewRows);
  const rows = (await Array.fromAsync(batches)).flat();
  return { headings, count, rows: rows.map(({ values }) => values.map(textOf)) };
}
