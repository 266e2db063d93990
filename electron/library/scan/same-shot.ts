import type { FileRole } from '../../../shared/item.ts';
import type { FileRecord } from '../metadata/file-record.ts';
import { shotOf } from '../metadata/shot.ts';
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

const stillsApartSeconds = 2;
/** A Live Photo's video starts before its still, and some phones date it by its end. */
const videoApartSeconds = 10;
const liveVideoSeconds = 6;
const zoneStepSeconds = 15 * 60;
const widestZoneSeconds = 14 * 3600;

export function roleOf({ name, record }: Pick<Member, 'name' | 'record'>): FileRole {
  const named = roleByName(name) ?? 'companion';
  // A THM is a JPEG by content, and still no photo of its own.
  return isMedia(named) && record && isMedia(record.role) ? record.role : named;
}

function shotFrom(files: readonly Member[]) {
  return shotOf(files.map(({ name, record }) => ({ path: name, mtimeMs: 0, record })));
}

/** Its own clock reading and its sidecars': a corrected date never reaches a RAW's own bytes. */
function clocksOf({ file, sidecars }: Candidate): number[] {
  return [[file], ...sidecars.map((sidecar) => [file, sidecar])]
    .map((files) => shotFrom(files).taken)
    .filter(({ source }) => source !== 'name' && source !== 'mtime')
    .map(({ local }) => Date.parse(`${local}Z`) / 1000);
}

function compareClocks(a: Candidate, b: Candidate, close: (seconds: number) => boolean) {
  const others = clocksOf(b);
  const gaps = clocksOf(a).flatMap((clock) => others.map((other) => Math.abs(clock - other)));
  if (gaps.length === 0) return 'unknown';
  return gaps.some(close) ? 'agree' : 'differ';
}

/** A video's time is often UTC, so whole zones of difference contradict nothing. */
function closeInSomeZone(seconds: number): boolean {
  const zone = Math.round(seconds / zoneStepSeconds) * zoneStepSeconds;
  return zone <= widestZoneSeconds && Math.abs(seconds - zone) <= videoApartSeconds;
}

function isLivePair(still: Candidate, video: Candidate): boolean {
  const [stillId, videoId] = [still, video].map(({ file }) => file.record?.contentId);
  if (stillId && videoId) return stillId === videoId;
  const clocks = compareClocks(still, video, closeInSomeZone);
  if (clocks !== 'unknown') return clocks === 'agree';
  return (shotFrom([video.file]).duration ?? Infinity) <= liveVideoSeconds;
}

/** Whether two media files with one stem are one shot. */
export function isSameShot(a: Candidate, b: Candidate): boolean {
  const roles = [roleOf(a.file), roleOf(b.file)];
  if (roles[0] === 'video') return roles[1] !== 'video' && isLivePair(b, a);
  if (roles[1] === 'video') return isLivePair(a, b);
  const clocks = compareClocks(a, b, (seconds) => seconds <= stillsApartSeconds);
  if (roles.includes('raw')) return clocks !== 'differ';
  // Of two rendered pictures one would be hidden, so only a camera's HEIF and JPEG are joined.
  const formats = [a, b].map(({ file }) => file.record?.format ?? '');
  return (
    clocks === 'agree' && formats.includes('JPEG') && formats.some((name) => /^HEI/.test(name))
  );
}
