import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { MetadataChange } from '../../../shared/item.ts';
import type { Aliases } from './aliases.ts';
import { isExifTag, type Assignments, type Target } from './assignments.ts';
import { assignmentsOf, changeFor, obstacleToTurning, switchIptcToUtf8 } from './change-tags.ts';
import type { Command } from './exiftool-pool.ts';
import type { FileRecord } from './file-record.ts';
import { extensionOf, writableFormat } from './formats.ts';
import { pointsIntoTrailer } from './inventory.ts';
import { jpegLayout, type JpegLayout } from './jpeg-layout.ts';
import type { Staged, StageRequest } from './metadata-access.ts';
import { overridesAfter } from './overrides.ts';
import { fieldsOf, unmetFields } from './read-back.ts';
import type { RawTags } from './tag-values.ts';

/** One file's write, worked out and ready to run. */
export interface Rewrite extends Target {
  kind: 'rewrite';
  source: string | null;
  temporary: string;
  bytes: number;
  change: MetadataChange;
  /** A sidecar's new list of the values that it replaces; null where that stays as it is. */
  overrides: string[] | null;
  assignments: Assignments;
  jpeg: JpegLayout | null;
  /** Comparing bytes proves a plain JPEG intact; any other file is compared tag by tag. */
  needsInventory: boolean;
}

export const emptySidecar: FileRecord = { role: 'sidecar', format: 'XMP', contentId: null };

/** What cannot go into a photo goes into a sidecar; what cannot go into a sidecar has failed. */
export function refusal({ role }: FileRecord, reason: string): Staged {
  return { kind: role === 'sidecar' ? 'failed' : 'unsuitable', reason };
}

/** Decides how to write one file, or that there is nothing to write. */
export async function prepare(
  request: StageRequest,
  record: FileRecord,
): Promise<Rewrite | Staged> {
  const { source, temporary, stale = [] } = request;
  const format = writableFormat(record.format);
  if (!format) return refusal(record, `${record.format ?? 'Such'} files are never rewritten.`);
  const target = { record, format };
  if (request.change.comment !== undefined && stale.some((file) => file.format === 'JPEG')) {
    return { kind: 'failed', reason: 'A JPEG comment cannot be kept in a sidecar.' };
  }
  const change = changeFor(request.change, target);
  const listed = record.role === 'sidecar' ? overridesAfter(record, fieldsOf(change), stale) : null;
  const overrides = isDeepStrictEqual(listed, record.overrides ?? []) ? null : listed;
  const unmet = unmetFields(change, target);
  if (unmet.length === 0 && overrides === null) return { kind: 'unchanged' };
  const obstacle = change.orientation && obstacleToTurning(change.orientation, target);
  if (obstacle)
    return { kind: format.container === 'movie' ? 'failed' : 'unsuitable', reason: obstacle };

  const assignments = assignmentsOf(change, target, overrides);
  const bytes = source === null ? 0 : (await stat(source)).size;
  const isJpeg = source !== null && record.format === 'JPEG';
  const jpeg = isJpeg ? await jpegLayout(source) : null;
  if (isJpeg && !jpeg) return refusal(record, 'Its JPEG structure is damaged.');
  const isPlain =
    jpeg?.hasTrailer === false && !jpeg.hasExtendedXmp && !assignments.tags.some(isExifTag);
  const needsInventory = source !== null && !isPlain;
  const work = { source, temporary, bytes, change, overrides, assignments, jpeg, needsInventory };
  return { kind: 'rewrite', ...target, ...work };
}

export function writesIptc({ assignments }: Rewrite): boolean {
  return assignments.tags.some((tag) => tag.startsWith('IPTC:'));
}

/** The command that writes the copy. `before` holds the tags that were read for it, if any. */
export async function commandOf(
  rewrite: Rewrite,
  before: RawTags,
  aliases: Aliases,
): Promise<{ command: Command; paths: string[]; deliver: () => Promise<void> }> {
  const { source, temporary, record, format, assignments, jpeg } = rewrite;
  if (writesIptc(rewrite)) switchIptcToUtf8(assignments, before);
  const own = source === null ? '' : extname(source).slice(1).toLowerCase();
  const extension = format.extensions.includes(own) ? own : (extensionOf(record.format) ?? own);
  const input = source === null ? [] : [await aliases.input(source, extension)];
  const output = aliases.output(temporary, extension);
  const fixesPointers = jpeg !== null && pointsIntoTrailer(before, jpeg.imageStart);
  const command = [
    ...['-charset', 'iptc=utf8', ...assignments.toArguments()],
    ...(fixesPointers ? ['-ForceWrite=EXIF'] : []),
    ...['-o', output.argument, ...input],
  ];
  return { command, paths: [...input, output.argument], deliver: output.deliver };
}
