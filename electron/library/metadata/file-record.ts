import type { FileRole } from '../../../shared/item.ts';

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
}

export type Reading = { kind: 'read'; record: FileRecord } | { kind: 'unreadable'; reason: string };

export interface RecordedFile {
  path: string;
  mtimeMs: number;
  /** Null if it could not be read. */
  record: FileRecord | null;
}
