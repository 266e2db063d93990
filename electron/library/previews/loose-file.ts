import { stat } from 'node:fs/promises';
import type { MetadataAccess } from '../metadata/metadata-access.ts';
import { shotOf } from '../metadata/shot.ts';
import type { Subject } from './item-sources.ts';

/** What drawing needs to know of a file that is not in the catalogue; null if it cannot be read. */
export async function subjectAt(path: string, metadata: MetadataAccess): Promise<Subject | null> {
  const [reading] = await metadata.read([path], 'user');
  if (reading?.kind !== 'read') return null;
  const { record } = reading;
  const { size, mtimeMs } = await stat(path);
  const { orientation, duration } = shotOf([{ path, mtimeMs, record }]);
  const files = [{ path, role: record.role, format: record.format, size, mtimeMs }];
  return { files, orientation, duration };
}
