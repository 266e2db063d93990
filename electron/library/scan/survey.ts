import { join } from 'node:path';
import type { DirectoryRow } from './directory-table.ts';
import type { ListedFile, Listing, Obstacle } from './listing.ts';
import { chunksOf } from './pace.ts';
import { isWithin } from './paths.ts';
import type { ChangedDirectory, ScanContext } from './scan-context.ts';
import { sameStamp, stampAt } from './stamp.ts';
import { walk, type Scope } from './walk.ts';

const filesAtOnce = 500;

/** What a walk through a scope found. */
export interface Survey {
  files: number;
  obstacles: Obstacle[];
  /** Known directories that may have lost files. */
  shrunk: DirectoryRow[];
}

/** The listed files that are not exactly as they were last seen. */
export async function arrivalsIn(
  path: string,
  listing: Listing,
  { ledger, pace }: ScanContext,
): Promise<ListedFile[]> {
  const directory = ledger.directories.at(path);
  if (!directory) return listing.files;
  const arrivals: ListedFile[] = [];
  for (const file of listing.files) {
    const row = ledger.files.at({ directoryId: directory.id, name: file.name });
    if (row?.state !== 'present' || !sameStamp(row, file.stamp)) arrivals.push(file);
    if (pace.due) await pace.rest();
  }
  return arrivals;
}

async function noteVanished(
  directory: DirectoryRow,
  listing: Listing | null,
  context: ScanContext,
) {
  const { ledger, pace } = context;
  const listed = new Set(listing?.files.map(({ name }) => name));
  const absent = ledger.files.namesIn(directory.id).filter((name) => !listed.has(name));
  for (const names of chunksOf(absent, filesAtOnce)) {
    const mark = () => {
      for (const name of names) {
        const row = ledger.files.at({ directoryId: directory.id, name });
        if (row?.state !== 'present') continue;
        // A batch may have brought it here since the listing. A file that answers to a name that
        // is not listed, and is not what that batch recorded, was renamed only in its case.
        const stamp = stampAt(join(directory.path, name));
        if (stamp === 'unknown' || (stamp !== 'gone' && sameStamp(row, stamp))) continue;
        ledger.files.setState(row.id, 'vanished');
        ledger.directories.unsign(directory.id);
      }
    };
    await context.step(() => ledger.transaction(mark));
    if (pace.due) await pace.rest();
  }
}

/** Compares a scope's listings with the catalogue, and hands on each directory that differs. */
export async function survey(
  scope: Scope,
  context: ScanContext,
  changed: (directory: ChangedDirectory) => void,
): Promise<Survey> {
  const { ledger, territory, pace, signal } = context;
  const known = ledger.directories.inScope(scope);
  const unvisited = new Map(known.map((row) => [row.path, row]));
  const mountPoints = ledger.directories.mountPoints();
  const result: Survey = { files: 0, obstacles: [], shrunk: [] };
  const unreachable: string[] = [];

  for await (const visit of walk(scope, territory, pace)) {
    signal.throwIfAborted();
    const { path } = visit;
    if (visit.kind === 'blocked') {
      result.obstacles.push({ path, reason: visit.reason });
      unreachable.push(path);
      continue;
    }
    const { listing, mountPoint } = visit;
    if (mountPoints.has(path) && !mountPoint && listing.bare) {
      unreachable.push(path);
      continue;
    }
    if (path !== scope.path && mountPoint !== mountPoints.has(path)) {
      ledger.directories.setMountPoint(path, mountPoint);
    }
    result.files += listing.files.length;
    result.obstacles.push(...listing.obstacles);
    unreachable.push(...listing.deadLinks);
    const row = unvisited.get(path);
    unvisited.delete(path);
    if (row ? row.signature === listing.signature : listing.files.length === 0) continue;
    if (row) {
      await noteVanished(row, listing, context);
      result.shrunk.push(row);
    }
    const arrivals = await arrivalsIn(path, listing, context);
    changed({ path, folder: scope.folder, arrivals: arrivals.length });
  }

  const isOnline = ({ path }: DirectoryRow) =>
    !unvisited.has(path) || !unreachable.some((top) => isWithin(path, top));
  const switched = known.filter((row) => Boolean(row.online) !== isOnline(row));
  if (switched.length > 0) {
    ledger.transaction(() => {
      for (const row of switched) ledger.directories.setOnline(row.id, isOnline(row));
    });
    ledger.catalog.directoriesChanged();
  }
  for (const row of [...unvisited.values()].filter(isOnline)) {
    await noteVanished(row, null, context);
    result.shrunk.push(row);
  }
  return result;
}

/** What has turned up nowhere else is missing; a file that another overwrote is no more. */
export async function settle(directory: DirectoryRow, context: ScanContext): Promise<void> {
  const { ledger, pace } = context;
  while (ledger.files.unsettled(directory.id, 1).length > 0) {
    await context.step(() =>
      ledger.change('judge', (entries) => {
        for (const row of ledger.files.unsettled(directory.id, filesAtOnce / 5)) {
          if (row.state === 'displaced') entries.remove(row);
          else entries.setState(row, 'missing');
        }
      }),
    );
    if (pace.due) await pace.rest();
  }
}
