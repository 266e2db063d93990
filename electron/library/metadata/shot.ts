import type { Shot } from '../../../shared/item.ts';
import type { RecordedFile } from './file-record.ts';

/**
 * Merges what an item's files say. The file that stands for the item comes first; sidecars come in
 * their order of precedence (`a.raf.xmp` before `a.xmp`).
 */
export function shotOf(files: readonly RecordedFile[]): Shot {
  throw new Error(`shotOf is not built yet (${files.length})`);
}
