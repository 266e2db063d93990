import type { FileRecord } from '../../metadata/file-record.ts';

import type { Needs } from '../../services.ts';
import { nameAt } from '../disk/file-state.ts';
import type { Run } from './run.ts';

/** Tells the catalogue of files that were rewritten, made or removed; it keeps their previews. */
export async function indexRewrites(
  { services: { metadata, scanner } }: Run,
  files: readonly { path: string; record?: FileRecord }[],
): Promise<void> {
  const known = files.flatMap(({ path, record }) => (record ? [{ path, record }] : []));
  const unknown = files.filter(({ record }) => !record).map(({ path }) => path);
  const others = unknown.filter((path) => !nameAt(path));
  const unread = unknown.filter((path) => !others.includes(path));
  const readings = unread.length > 0 ? await metadata.read(unread, 'user') : [];
  unread.forEach((path, index) => {
    const reading = readings[index];
    if (reading?.kind === 'read') known.push({ path, record: reading.record });
    else others.push(path);
  });
  if (known.length > 0) await scanner.rewritten(known);
  if (others.length > 0) await scanner.refresh(others);
}

/** Reads what another program has changed or put beside the files, so that an edit starts from the truth. */
export async function rereadChanged(
  { scanner }: Needs<'scanner'>,
  files: readonly { path: string }[],
  unscannedBeside: (path: string) => string[] = () => [],
): Promise<boolean> {
  const paths = files.map(({ path }) => path);
  const changed = [
    ...paths.filter((path) => !scanner.isAsRead(path)),
    ...paths.flatMap(unscannedBeside),
  ];
  if (changed.length > 0) await scanner.reread(changed);
  return changed.length > 0;
}
