import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../runtime/system-error.ts';

const waitsMs = [20, 100, 400, 1500];

/** Windows refuses while a virus scanner or a preview has the file open, mostly for a moment. */
export async function patiently(step: () => void): Promise<void> {
  for (const wait of process.platform === 'win32' ? waitsMs : []) {
    try {
      return step();
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
      await sleep(wait);
    }
  }
  step();
}
