import type { Effect, FileMove, HistoryRow } from '../../../../shared/api/edits.ts';
import type { MetadataChange } from '../../../../shared/item.ts';
import type { Stamp } from '../disk/file-state.ts';

/* These are stored as JSON, and every later release must read them: add fields, change none. */

interface Version extends Stamp {
  hash: string;
}

export type Side = 'before' | 'after';

/** One state of a rewritten file, and the length of the delta that makes it from the other. */
export interface Revision extends Version {
  pieces: number;
}

/** `before` is null for a sidecar that the batch made. */
export interface Rewrite {
  path: string;
  before: Revision | null;
  after: Revision;
}

export interface WriteWork {
  kind: 'write';
  path: string;
  /** The item's files as the plan saw them. */
  files: (Stamp & { path: string })[];
  before: MetadataChange;
  change: MetadataChange;
  /** The change goes to the copies that the entry before this one makes. */
  followsCopy: boolean;
  /** Empty until the files have been staged. */
  rewrites: Rewrite[];
}

export interface MoveWork {
  kind: 'move';
  /** The main file first. `parked` is where one stands aside, while the entry has a phase. */
  files: (FileMove & Stamp & { parked?: string })[];
}

export interface CopyWork {
  kind: 'copy';
  files: (FileMove & { copy: Version | null })[];
  change: MetadataChange;
}

export type Work = WriteWork | MoveWork | CopyWork;
export type WorkOf<Kind extends Work['kind']> = Extract<Work, { kind: Kind }>;

/** The step that was begun on the disk. It is recorded first, so a crash leaves it behind. */
type Phase = 'swapping' | 'parking' | 'placing' | 'indexing';

/** What a batch does to one item. */
export interface Entry<Of extends Work = Work> {
  seq: number;
  state: HistoryRow['state'];
  phase: Phase | null;
  /** When its paths were last known to be right, on the journal's clock. */
  tick: number;
  note: string | null;
  /** Why the last attempt on it failed. */
  problem: string | null;
  work: Of;
}

export function isOfKind<Kind extends Work['kind']>(
  entry: Entry,
  kind: Kind,
): entry is Entry<WorkOf<Kind>> {
  return entry.work.kind === kind;
}

/** One line of a table. A write to fresh copies is a part of its copy's line. */
export function isListed(work: Work): boolean {
  return work.kind !== 'write' || !work.followsCopy;
}

export function mainPathOf(work: Work): string {
  return work.kind === 'write' ? work.path : (work.files[0]?.from ?? '');
}

export function effectOf(work: Work): Effect {
  if (work.kind === 'write') return { kind: 'write', before: work.before, after: work.change };
  const pairs = work.files.map(({ from, to }) => ({ from, to }));
  if (work.kind === 'move') return { kind: 'move', moves: pairs };
  return { kind: 'copy', copies: pairs, after: work.change };
}

/** Every path that the work may change. */
export function touchedPaths(work: Work): string[] {
  switch (work.kind) {
    case 'write':
      return [...work.files, ...work.rewrites].map(({ path }) => path);
    case 'move':
      return work.files.flatMap(({ from, to }) => [from, to]);
    case 'copy':
      return work.files.map(({ to }) => to);
  }
}

/** Changes the work in place. */
export function mapPaths(work: Work, map: (path: string) => string): void {
  if (work.kind === 'write') {
    for (const holder of [work, ...work.files, ...work.rewrites]) holder.path = map(holder.path);
    return;
  }
  for (const file of work.files) {
    file.from = map(file.from);
    file.to = map(file.to);
    if ('parked' in file && file.parked) file.parked = map(file.parked);
  }
}
