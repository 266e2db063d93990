import type { TimeSource } from '../../../shared/capture-time.ts';
import type { FileRole, Shot } from '../../../shared/item.ts';

/** A wall clock as a file records it. */
export interface Stamp {
  local: string;
  offset?: string;
  source: TimeSource;
}

/** The values that a file states. Width and height are as stored, before any turn. */
export type Stated = {
  [Field in Exclude<keyof Shot, 'taken' | 'kind'>]?: NonNullable<Shot[Field]>;
};

/**
 * What one file says, as plain JSON. It depends on the content alone, not on the name or the
 * modification time, so it holds after a move and an item can be merged again without a read.
 */
export interface FileRecord {
  /** By content where the content is known, else by extension. */
  role: FileRole;
  /** ExifTool's FileType. */
  format: string | null;
  /** Apple's identifier, the same in a Live Photo's still and video. */
  contentId: string | null;
  stated?: Stated;
  /** Flat keywords, which count only where they are no part of a path in `stated.keywords`. */
  words?: string[];
  stamp?: Stamp;
  /** The capture time where only the instant is known (video, Takeout), in epoch milliseconds. */
  instant?: number;
  /** The time of the GPS fix, in epoch milliseconds. */
  gpsTime?: number;
  /** Of the tags that an edit updates but never adds, those that the file has. */
  holds?: string[];
  /** The file has IPTC that is not declared to be UTF-8. */
  legacyIptc?: true;
  /** The values of other files that this sidecar replaces, even by silence. */
  overrides?: string[];
}

export type Reading = { kind: 'read'; record: FileRecord } | { kind: 'unreadable'; reason: string };

export interface RecordedFile {
  path: string;
  mtimeMs: number;
  /** Null if it could not be read. */
  record: FileRecord | null;
}
