import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { errorCode } from './system-error.ts';

/** What Windows answers for a drive that it did not mount itself: a RAM disk, a vault, a cloud. */
const unnamedVolume = ['EISDIR', 'UNKNOWN'];

/**
 * The one spelling of a path: without links or mapped drives, and in the disk's own case. The root
 * of a share ends in a separator, as `dirname` gives it.
 */
export function realPathOf(path: string): string {
  try {
    return resolve(realpathSync.native(path));
  } catch (error) {
    if (!unnamedVolume.includes(errorCode(error) ?? '')) throw error;
    return realpathSync(path);
  }
}
