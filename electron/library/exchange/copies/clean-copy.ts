import { randomUUID } from 'node:crypto';
import { basename, extname, join } from 'node:path';
import { strippedBy, type StripLevel } from '../../../../shared/api/copies.ts';
import { Failure } from '../../../../shared/failure.ts';
import type { Item, MetadataChange } from '../../../../shared/item.ts';
import { extensionOf } from '../../metadata/formats.ts';
import type { Needs } from '../../services.ts';
import { keptMetadata } from './kept-metadata.ts';

export type CopySources = Needs<'catalog' | 'metadata' | 'previews'>;

export interface CopyJob {
  item: Item;
  strip: StripLevel | undefined;
  size: number | undefined;
  /** A temporary folder for the steps on the way. */
  bench: string;
}

/** A finished file, and how the name of its copy ends. */
export interface ReadyFile {
  path: string;
  ending: string;
}

type Attempt = { path: string } | { obstacle: string };

function freshPath({ bench }: CopyJob, extension: string | null): string {
  return join(bench, `${randomUUID()}.${extension ?? 'tmp'}`);
}

/** Reads a copy back, and accepts it only if what was to go has gone. */
async function proven(
  { metadata }: CopySources,
  { strip }: CopyJob,
  path: string,
): Promise<Attempt> {
  if (!strip) return { path };
  const [findings] = await metadata.disclosures([path]);
  if (!findings) return { obstacle: 'its copy cannot be read back' };
  const left = findings.filter((finding) => strippedBy[strip].includes(finding.kind));
  const tags = [...new Set(left.map((finding) => finding.tag))].slice(0, 3).join(', ');
  return left.length === 0 ? { path } : { obstacle: `${tags} cannot be removed` };
}

async function described(
  sources: CopySources,
  job: CopyJob,
  source: string,
  change: MetadataChange,
): Promise<Attempt> {
  const temporary = freshPath(job, extname(source).slice(1));
  const [staged] = await sources.metadata.stage([{ source, record: null, temporary, change }]);
  if (staged && 'reason' in staged) return { obstacle: staged.reason.replace(/\.$/, '') };
  return proven(sources, job, staged?.kind === 'staged' ? temporary : source);
}

/** The original's own pixels, with less around them. */
async function stripped(sources: CopySources, job: CopyJob): Promise<Attempt> {
  const { item, strip: level } = job;
  const format = item.files[0]?.format ?? null;
  const extension = extensionOf(format);
  if (extension === null) {
    const isTurnedElsewhere = item.kind !== 'video' && item.files.length > 1;
    if (item.kind === 'raw' || isTurnedElsewhere) return { obstacle: 'it is never rewritten' };
    return proven(sources, job, item.path);
  }
  const change = { ...keptMetadata(item, level), orientation: item.orientation };
  let attempt: Attempt = { obstacle: '' };
  for (const method of level === 'gps' ? (['location', 'bare'] as const) : (['bare'] as const)) {
    const destination = freshPath(job, extension);
    const request = { source: item.path, format, destination, method, level };
    const obstacle = await sources.metadata.strip(request);
    attempt = obstacle ? { obstacle } : await described(sources, job, destination, change);
    if ('path' in attempt) break;
  }
  return attempt;
}

/** A new, upright sRGB JPEG. */
async function rendered(sources: CopySources, job: CopyJob): Promise<Attempt> {
  const { item, strip: level, size } = job;
  const source = freshPath(job, 'jpg');
  await sources.previews.writeJpeg(item, { destination: source, longestSide: size ?? null });
  if (level === 'all') return proven(sources, job, source);
  const destination = freshPath(job, 'jpg');
  const request = { source, destination, level, format: 'JPEG', original: item.path };
  const obstacle = await sources.metadata.strip({ ...request, method: 'bare' });
  return obstacle ? { obstacle } : described(sources, job, destination, keptMetadata(item, level));
}

function accepted(attempt: Attempt, ending: string): ReadyFile[] {
  if ('path' in attempt) return [{ path: attempt.path, ending }];
  throw new Failure('invalid', `No copy was made: ${attempt.obstacle}.`);
}

/** The files of an item as they are, each under the ending that it has after the item's stem. */
function originals({ files, name }: Item): ReadyFile[] {
  const stem = name.slice(0, name.length - extname(name).length);
  const ofStem = files
    .map(({ path }) => basename(path))
    .filter((own) => own.startsWith(`${stem}.`));
  return files.map(({ path }) => {
    const own = basename(path);
    if (ofStem.includes(own)) return { path, ending: own.slice(stem.length) };
    // An iPhone's IMG_O1234.AAE stands beside IMG_1234.AAE, so the two need different endings.
    const isTaken = ofStem.includes(stem + extname(own));
    return { path, ending: (isTaken ? extname(name) : '') + extname(own) };
  });
}

/** Gets an item's copy ready. A picture that cannot be cleaned as it is becomes a JPEG. */
export async function readyCopy(
  sources: CopySources,
  job: CopyJob,
): Promise<{ files: ReadyFile[]; note: string | null }> {
  const { item, strip, size } = job;
  const isVideo = item.kind === 'video';
  if (size !== undefined && !isVideo) {
    return { files: accepted(await rendered(sources, job), '.jpg'), note: null };
  }
  const note = size === undefined ? null : 'Videos are not resized.';
  if (strip === undefined) return { files: originals(item), note };
  const attempt = await stripped(sources, job);
  if ('path' in attempt || isVideo) return { files: accepted(attempt, extname(item.name)), note };
  const files = accepted(await rendered(sources, job), '.jpg');
  return { files, note: `Saved as a new JPEG, since ${attempt.obstacle}.` };
}
