import type { Tag } from '../../../shared/api/tags.ts';
import type { MetadataChange } from '../../../shared/item.ts';
import type { Foundation } from '../services.ts';
import type { Finding } from './disclosures.ts';
import type { FileRecord, Reading } from './file-record.ts';
import type { Session } from './session.ts';
import type { StripRequest } from './stripping.ts';

/** `user` is work that someone is waiting for: it goes ahead of any `background` work. */
export type Urgency = 'user' | 'background';

/** A changed copy of one file, to be made at `temporary`. The source is never touched. */
export interface StageRequest {
  /** Null makes a new XMP sidecar. */
  source: string | null;
  /** What the source held when it was last read. */
  record: FileRecord | null;
  temporary: string;
  change: MetadataChange;
  /** For a sidecar: the item's files that keep their old values, which it must override. */
  stale?: readonly FileRecord[];
}

/** Unless it is `staged`, nothing is left at the temporary path. */
export type Staged =
  /** Written and read back: the new values are there, and image data and trailers are intact. */
  | { kind: 'staged'; record: FileRecord }
  /** The file has those values already. */
  | { kind: 'unchanged' }
  /** ExifTool cannot rewrite it cleanly: the edit belongs in a sidecar. */
  | { kind: 'unsuitable'; reason: string }
  | { kind: 'failed'; reason: string };

/** The only way to ExifTool. Lists are answered in order, and one bad file fails only itself. */
export interface MetadataAccess {
  /** Reads media files, XMP sidecars and Takeout JSON. */
  read(paths: readonly string[], urgency: Urgency): Promise<Reading[]>;
  allTags(path: string): Promise<Tag[]>;
  /** For each file, the values that it has of those tags, keyed by the name as asked. */
  namedTags(paths: readonly string[], names: readonly string[]): Promise<Record<string, string>[]>;
  /** The data of a binary tag, such as `PreviewImage`; null if the file lacks it. */
  binaryTag(path: string, name: string): Promise<Buffer | null>;
  stage(requests: readonly StageRequest[]): Promise<Staged[]>;
  /** Makes a copy with less metadata. Answers why it could not, or null. */
  strip(request: StripRequest): Promise<string | null>;
  /** What each file gives away; null for one that cannot be read. */
  disclosures(paths: readonly string[]): Promise<(Finding[] | null)[]>;
  /** Starts ExifTool ahead of a scan. */
  warm(): Promise<void>;
  close(): Promise<void>;
}

/** ExifTool, and the code that drives it, load on first use: most commands need neither. */
export function openMetadata({ scratch }: Pick<Foundation, 'scratch'>): MetadataAccess {
  let opening: Promise<Session> | undefined;
  let opened: Session | undefined;

  async function open(): Promise<Session> {
    try {
      const { openSession } = await import('./session.ts');
      return (opened = await openSession(scratch));
    } catch (error) {
      // Perl may be installed while the window stays open.
      opening = undefined;
      throw error;
    }
  }
  const session = () => (opening ??= open());
  const listing = () => import('./tag-listing.ts');

  return {
    read: async (paths, urgency) =>
      paths.length === 0 ? [] : (await session()).reader.read(paths, urgency),
    allTags: async (path) => (await listing()).allTags(await session(), path),
    namedTags: async (paths, names) => (await listing()).namedTags(await session(), paths, names),
    binaryTag: async (path, name) => (await listing()).binaryTag(await session(), path, name),
    async stage(requests) {
      const { stage } = await import('./staging.ts');
      return stage(await session(), requests);
    },
    strip: async (request) => (await import('./stripping.ts')).strip(await session(), request),
    disclosures: async (paths) =>
      (await import('./disclosures.ts')).disclosures(await session(), paths),
    warm: async () => (await session()).pool.warm(),
    async close() {
      await Promise.allSettled([opening]);
      await opened?.pool.close();
    },
  };
}
