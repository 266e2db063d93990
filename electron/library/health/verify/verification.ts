import { statSync, type Stats } from 'node:fs';
import type { ChangedFile, Verification } from '../../../../shared/api/health.ts';
import type { Item, ItemFile } from '../../../../shared/item.ts';
import { fileAt, untouched } from '../../edits/disk/file-state.ts';
import { causeOf } from '../../runtime/system-error.ts';
import type { Task } from '../../runtime/tasks.ts';
import type { Services } from '../../services.ts';
import { fileDigest } from '../file-digest.ts';
import { checksumTable, identityOf, type Sighting } from './checksum-table.ts';

/** Each commit waits for the disk. */
const filesPerCommit = 200;

export function changedFiles({ user, scanner }: Services): ChangedFile[] {
  return checksumTable(user)
    .changed()
    .map(({ path, recorded }) => ({ path, itemId: scanner.itemAt(path), recorded }));
}

export async function sightingOf(
  item: Item,
  file: ItemFile,
  signal?: AbortSignal,
): Promise<Sighting & { stats: Stats }> {
  const { path } = file;
  const stats = statSync(path);
  const sha256 = await fileDigest(path, { signal });
  const { size, mtimeMs } = stats;
  return { path, identity: identityOf(item, file), size, mtimeMs, sha256, stats };
}

/** Reads every file, one at a time, as suits a disk with a head to move. */
export async function verify(services: Services, task: Task): Promise<Verification> {
  const { catalog, scanner, user, events } = services;
  const table = checksumTable(user);
  const report = { intact: 0, recorded: 0, changed: 0, absent: 0 };
  const unreadable: Verification['unreadable'] = [];
  const sightings: Awaited<ReturnType<typeof sightingOf>>[] = [];

  async function commit(): Promise<void> {
    const batch = sightings.splice(0);
    // A running batch may have rewritten a file and not yet said so.
    const inDoubt = batch.some((seen) => table.verdictOn(seen) === 'changed');
    const release = inDoubt ? await scanner.hold() : null;
    try {
      const steady = batch.filter(({ path, stats }) => untouched(stats, fileAt(path)));
      user.transaction(() => steady.forEach((seen) => report[table.enter(seen)]++)).immediate();
    } finally {
      release?.();
    }
    if (inDoubt) events.emit('problems', null);
  }

  async function look(item: Item, file: ItemFile): Promise<void> {
    try {
      sightings.push(await sightingOf(item, file, task.signal));
    } catch (error) {
      // The item may have been renamed or deleted since the run began.
      const isCurrent = catalog.get(item.id)?.files.some(({ path }) => path === file.path);
      if (task.signal.aborted || !isCurrent) return;
      unreadable.push({ path: file.path, message: `It cannot be read: ${causeOf(error)}.` });
    }
  }

  const items = catalog.select({ query: '' });
  let done = 0;
  for (const item of items) {
    if (task.signal.aborted) break;
    if (item.status === 'offline' || item.status === 'missing') report.absent += item.files.length;
    else for (const file of item.files) await look(item, file);
    if (sightings.length >= filesPerCommit) await commit();
    task.progress(++done, items.count);
  }
  await commit();
  const cancelled = task.signal.aborted;
  if (!cancelled) {
    const files = report.intact + report.recorded + report.changed;
    user.prepare('INSERT INTO verifications VALUES (?, ?)').run(new Date().toISOString(), files);
  }
  return { ...report, changed: changedFiles(services), unreadable, cancelled };
}
