import { basename, extname } from 'node:path';
import type { ItemFile, MetadataChange } from '../../../shared/item.ts';
import { writableFormat } from './formats.ts';

export interface Destinations {
  /** The photos and videos to rewrite. */
  files: string[];
  /** The sidecars that exist, which are always kept in step. */
  sidecars: string[];
  newSidecar: string | null;
  /** The files that keep their old values, which the sidecars must override. */
  stale: string[];
}

export interface DestinationOptions {
  sidecarsOnly: boolean;
  /** Files that turned out not to be rewritable. */
  unsuitable?: readonly string[];
}

type FileOfItem = Pick<ItemFile, 'path' | 'role' | 'format'>;

/** Takeout's JSON fills any gap that a removal leaves, and is never rewritten. */
function uncoversTakeout({ caption, gps, people }: MetadataChange): boolean {
  return caption === null || gps === null || people?.length === 0;
}

/** Adobe's programs look for a RAW's sidecar under `name.xmp`; the others under `name.ext.xmp`. */
function sidecarName({ path, role }: FileOfItem): string {
  const stem = path.slice(0, path.length - extname(basename(path)).length);
  return `${role === 'raw' ? stem : path}.xmp`;
}

/** Where a change to an item goes. */
export function destinationsOf(
  files: readonly FileOfItem[],
  change: MetadataChange,
  { sidecarsOnly, unsuitable = [] }: DestinationOptions,
): Destinations {
  const media = files.filter(({ role }) => role === 'image' || role === 'raw' || role === 'video');
  const fields = Object.keys(change);
  // A Live Photo's video has its own frame and turn, and only a JPEG has a comment.
  const concerned = media.filter((file, index) =>
    fields.some((field) => {
      if (field === 'comment') return file.format === 'JPEG';
      return field !== 'orientation' || index === 0 || file.role !== 'video';
    }),
  );
  const rewritten = concerned.filter(
    (file) => !sidecarsOnly && writableFormat(file.format) && !unsuitable.includes(file.path),
  );
  const kept = concerned.filter((file) => !rewritten.includes(file));
  const uncovered = files.filter((file) => file.role === 'takeout' && uncoversTakeout(change));
  const stale = [...kept, ...uncovered].map((file) => file.path);
  const sidecars = files.filter((file) => file.role === 'sidecar').map((file) => file.path);
  const owner = kept.find((file) => file.role === 'raw') ?? media[0];
  return {
    files: rewritten.map((file) => file.path),
    sidecars,
    newSidecar: stale.length > 0 && sidecars.length === 0 && owner ? sidecarName(owner) : null,
    stale,
  };
}
