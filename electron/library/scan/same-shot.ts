import type { FileRole } from '../../../shared/item.ts';
import { recordedTime, timesContradict } from '../metadata/capture.ts';
import type { FileRecord } from '../metadata/file-record.ts';
import { isMedia, roleByName } from './file-kinds.ts';

/** What grouping knows of a file. */
export interface Member {
  name: string;
  record: FileRecord | null;
  present: boolean;
  itemId: number | null;
}

/** A media file with the sidecars that may be its own. */
export interface Candidate {
  file: Member;
  sidecars: readonly Member[];
}

const liveVideoSeconds = 6;

export function roleOf({ name, record }: Pick<Member, 'name' | 'record'>): FileRole {
  const named = roleByName(name) ?? 'companion';
  // A THM is a JPEG by content, and still no photo of its own.
  return isMedia(named) && record && isMedia(record.role) ? record.role : named;
}

/** Its sidecars count too: a corrected date never reaches a RAW's own bytes. */
function datedRecords({ file, sidecars }: Candidate): FileRecord[] {
  return [file, ...sidecars].flatMap(({ record }) =>
    record && recordedTime(record) ? record : [],
  );
}

function compareTimes(a: Candidate, b: Candidate): 'agree' | 'differ' | 'unknown' {
  const [ours, theirs] = [datedRecords(a), datedRecords(b)];
  if (ours.length === 0 || theirs.length === 0) return 'unknown';
  const agree = ours.some((one) => theirs.some((other) => !timesContradict(one, other)));
  return agree ? 'agree' : 'differ';
}

function isLivePair(still: Candidate, video: Candidate): boolean {
  const [stillId, videoId] = [still, video].map(({ file }) => file.record?.contentId);
  if (stillId && videoId) return stillId === videoId;
  const times = compareTimes(still, video);
  if (times !== 'unknown') return times === 'agree';
  return (video.file.record?.stated?.duration ?? Infinity) <= liveVideoSeconds;
}

/** Whether two media files with one stem are one shot. */
export function isSameShot(a: Candidate, b: Candidate): boolean {
  const roles = [roleOf(a.file), roleOf(b.file)];
  if (roles[0] === 'video') return roles[1] !== 'video' && isLivePair(b, a);
  if (roles[1] === 'video') return isLivePair(a, b);
  const times = compareTimes(a, b);
  if (roles.includes('raw')) return times !== 'differ';
  // Of two rendered pictures one would be hidden, so only a camera's HEIF and JPEG are joined.
  const formats = [a, b].map(({ file }) => file.record?.format ?? '');
  return times === 'agree' && formats.includes('JPEG') && formats.some((name) => /^HEI/.test(name));
}
