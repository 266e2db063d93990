import { type Stats } from 'node:fs';
import { basename } from 'node:path';
import type { ItemFile } from '../../../../shared/item.ts';
import { destinationsOf } from '../../metadata/destinations.ts';
import type { FileRecord } from '../../metadata/file-record.ts';
import type { StageRequest } from '../../metadata/metadata-access.ts';
import { realPathOf } from '../../runtime/real-path.ts';
import { FileProblem } from '../disk/file-problem.ts';
import { nameAt, requireWritableFile, requireWritableFolderOf } from '../disk/file-state.ts';
import type { Entry, WriteWork } from '../journal/entry.ts';
import type { Run } from './run.ts';

/** An item that is still what the plan saw. */
export interface Subject {
  entry: Entry<WriteWork>;
  files: (ItemFile & { seen: Stats; record: FileRecord | null })[];
  /** Another item's Takeout JSON, which speaks for this one too. */
  borrowed: (Pick<ItemFile, 'path' | 'role' | 'format'> & { record: FileRecord | null })[];
  /** The modification time is the only date that the photo has. */
  timeIsDate: boolean;
}

export interface StagedFile {
  path: string;
  realPath: string;
  temporary: string;
  /** Null for a new sidecar. */
  seen: Stats | null;
  record: FileRecord;
}

export interface Staging extends Subject {
  staged: StagedFile[];
  /** Files that ExifTool cannot rewrite cleanly, and why. */
  unsuitable: Map<string, string>;
  /** A sidecar that was to be made, but is there. */
  appeared?: string;
  problem: unknown;
}

interface Order extends Omit<StagedFile, 'record'> {
  staging: Staging;
  request: StageRequest;
}

function orderFor(
  staging: Staging,
  path: string,
  stale: FileRecord[],
  temporaryBeside: (path: string) => string,
): Order {
  const file = staging.files.find((candidate) => candidate.path === path);
  // A link stays a link: what it points at is replaced.
  const realPath = file ? realPathOf(path) : path;
  if (file) requireWritableFile(path);
  else if (nameAt(path)) {
    staging.appeared = path;
    throw new FileProblem(path, 'The sidecar appeared since the last scan. Make the edit again.');
  }
  requireWritableFolderOf(realPath);
  const temporary = temporaryBeside(realPath);
  const { change } = staging.entry.work;
  const request = {
    source: file ? path : null,
    record: file?.record ?? null,
    temporary,
    change,
    stale,
  };
  return { staging, path, realPath, temporary, seen: file?.seen ?? null, request };
}

/**
 * Has ExifTool write and check a changed copy of each file that the change goes to: first the
 * photos, since those that turn out to be unsuitable decide what the sidecars must hold.
 */
export async function stage(
  run: Run,
  subjects: readonly Subject[],
  temporaryBeside: (path: string) => string,
): Promise<Staging[]> {
  const { sidecarsOnly } = run.services.settings.get();
  const stagings = subjects.map((subject): Staging => ({
    ...subject,
    staged: [],
    unsuitable: new Map(),
    problem: null,
  }));

  function ordersFor(staging: Staging, round: 'photos' | 'sidecars'): Order[] {
    if (staging.problem) return [];
    try {
      const unsuitable = [...staging.unsuitable.keys()];
      const { change } = staging.entry.work;
      const files = [...staging.files, ...staging.borrowed];
      const to = destinationsOf(files, change, { sidecarsOnly, unsuitable });
      const paths = round === 'photos' ? to.files : to.sidecars;
      if (round === 'sidecars' && to.newSidecar)
        paths.push(run.sidecarNames.unambiguous(to.newSidecar, staging.files));
      const stale = files.flatMap(({ path, record }) =>
        round === 'sidecars' && record && to.stale.includes(path) ? record : [],
      );
      return paths.map((path) => orderFor(staging, path, stale, temporaryBeside));
    } catch (error) {
      staging.problem = error;
      return [];
    }
  }

  for (const round of ['photos', 'sidecars'] as const) {
    const orders = stagings.flatMap((staging) => ordersFor(staging, round));
    if (orders.length === 0) continue;
    const results = await run.services.metadata.stage(orders.map(({ request }) => request));
    orders.forEach(({ staging, ...file }, index) => {
      const result = results[index] ?? { kind: 'failed', reason: 'ExifTool did not answer.' };
      if (result.kind === 'staged') {
        staging.staged.push({ ...file, record: result.record });
      } else if (result.kind === 'unsuitable' && round === 'photos') {
        staging.unsuitable.set(file.path, result.reason);
      } else if (result.kind !== 'unchanged') {
        staging.problem ??= new FileProblem(file.path, result.reason);
      }
    });
  }
  return stagings;
}

export function sidecarNote({ staged }: Staging, reason: string): string {
  const sidecar = staged.find(({ record }) => record.role === 'sidecar');
  const where = sidecar ? basename(sidecar.path) : 'its sidecar';
  return `The file was not rewritten (${reason.replace(/\.$/, '')}), so the edit went to ${where}.`;
}
