import { extname } from 'node:path';
import type { CaptureTime } from '../../../../../shared/capture-time.ts';
import type { RecordedFile } from '../../../metadata/file-record.ts';
import { shotOf } from '../../../metadata/shot.ts';

/** A date may stand in the name alone, and a video's zone often does. */
export function losesDate(taken: CaptureTime, stem: string, files: () => RecordedFile[]): boolean {
  if (taken.source !== 'name' && taken.offsetSource !== 'name') return false;
  const renamed = files().map((file) => ({ ...file, path: stem + extname(file.path) }));
  return shotOf(renamed).taken.local.slice(0, 19) !== taken.local.slice(0, 19);
}
