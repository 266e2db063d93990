import type { CaptureTime } from '../../../shared/capture-time.ts';
import { instantOf } from '../../../shared/zones.ts';
import type { Assignments, Target } from './assignments.ts';
import { modifyDates, timeMirrors, timeTags, type TimeTag } from './time-tags.ts';

/**
 * The offset that goes into the file. One that was inferred for a photo is inferred again on
 * reading; a video keeps only UTC, so its wall clock would be lost without the offset.
 */
export function offsetToWrite(
  { offset, offsetSource }: CaptureTime,
  target: Target,
): string | null {
  if (offsetSource === 'utc') return null;
  const isInferred = offsetSource !== 'tag' && offsetSource !== null;
  return isInferred && target.format.container !== 'movie' ? null : offset;
}

function spelled(local: string): { date: string; time: string; fraction: string | null } {
  const date = local.slice(0, 10).replaceAll('-', ':');
  return { date, time: local.slice(11, 19), fraction: local.slice(20) || null };
}

function writeTag(out: Assignments, tag: TimeTag, taken: CaptureTime, offset: string | null): void {
  const { date, time, fraction } = spelled(taken.local);
  if (tag.fraction && tag.offset) {
    out.set(tag.tag, `${date} ${time}`);
    out.set(tag.fraction, fraction);
    out.set(tag.offset, offset);
  } else if (tag.time) {
    out.set(tag.tag, date);
    out.set(tag.time, `${time}${taken.offset ?? ''}`);
  } else if (tag.tag.startsWith('XMP')) {
    out.set(tag.tag, `${date} ${time}${fraction ? `.${fraction}` : ''}${offset ?? ''}`);
  } else {
    out.set(tag.tag, `${date} ${time}${offset ?? ''}`);
  }
}

export const movieTimeTags = ['CreateDate', 'ModifyDate'].flatMap((name) => [
  `QuickTime:${name}`,
  `QuickTime:Track${name}`,
  `QuickTime:Media${name}`,
]);

/** The tags that get the time even where the file lacks them. */
function requiredTags(taken: CaptureTime, target: Target): string[] {
  if (target.format.exif) return ['ExifIFD:DateTimeOriginal'];
  if (!target.format.container) return ['XMP-exif:DateTimeOriginal', 'XMP-photoshop:DateCreated'];
  const isPlainUtc = taken.offsetSource === 'utc' && taken.local > '1971';
  if (isPlainUtc) return [];
  const zoned = offsetToWrite(taken, target) ? ['Keys:CreationDate'] : [];
  return ['XMP-exif:DateTimeOriginal', ...zoned];
}

/** Sets every capture-time tag that the file has. GPS time is the receiver's, and stays. */
export function writeTime(out: Assignments, taken: CaptureTime, target: Target): void {
  const offset = offsetToWrite(taken, target);
  const required = requiredTags(taken, target);
  const mirrors = timeMirrors.map((tag): TimeTag => ({ tag, source: 'quicktime' }));
  for (const tag of [...timeTags, ...mirrors, ...modifyDates]) {
    if (required.includes(tag.tag) || out.holds(tag.tag)) writeTag(out, tag, taken, offset);
  }
  if (target.format.container === 'movie') {
    const instant = new Date(instantOf(taken.local, taken.offset ?? '+00:00'));
    const { date, time } = spelled(instant.toISOString());
    // QuickTime counts from 1904, and zero is its "unknown".
    const utc = date > '1904' ? `${date} ${time}` : '0000:00:00 00:00:00';
    for (const tag of movieTimeTags) out.set(tag, utc);
  }
}
