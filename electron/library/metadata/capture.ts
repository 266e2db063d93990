import { basename } from 'node:path';
import zoneAt from '@photostructure/tz-lookup';
import type { CaptureTime, TimeSource } from '../../../shared/capture-time.ts';
import type { Position } from '../../../shared/item.ts';
import { clockAt, formatOffset, offsetInZone } from '../../../shared/zones.ts';
import { clockMs } from './clock-text.ts';
import type { FileRecord, RecordedFile, Stamp } from './file-record.ts';
import { dateInName } from './name-date.ts';

const minute = 60_000;
const widestOffsetMinutes = 14 * 60;

/** When a file itself says it was taken. A `clock` is a wall clock, counted as if it were UTC. */
export function recordedTime(record: FileRecord): { ms: number; kind: 'clock' | 'instant' } | null {
  if (record.stamp) return { ms: clockMs(record.stamp.local), kind: 'clock' };
  return record.instant === undefined ? null : { ms: record.instant, kind: 'instant' };
}

/** The offset that puts a wall clock within `slackMs` of an instant, if there is one. */
function offsetBetween(clock: number, instant: number, slackMs: number): string | null {
  const minutes = Math.round((clock - instant) / (15 * minute)) * 15;
  const isNear = Math.abs(clock - instant - minutes * minute) <= slackMs;
  // Only Nepal, Eucla and the Chatham Islands keep quarter hours.
  const isKept = minutes % 30 === 0 || [345, 525, 765, 825].includes(minutes);
  const isInRange = minutes >= -12 * 60 && minutes <= widestOffsetMinutes;
  return isNear && isKept && isInRange ? formatOffset(minutes) : null;
}

/** Whether two files cannot be one shot. A video's UTC may be a whole zone away from a clock. */
export function timesContradict(one: FileRecord, other: FileRecord): boolean {
  const [a, b] = [recordedTime(one), recordedTime(other)];
  if (!a || !b) return false;
  const seconds = 10 + Math.max(one.stated?.duration ?? 0, other.stated?.duration ?? 0);
  if (a.kind === b.kind) return Math.abs(a.ms - b.ms) > seconds * 1000;
  const [clock, instant] = a.kind === 'clock' ? [a, b] : [b, a];
  return offsetBetween(clock.ms, instant.ms, seconds * 1000) === null;
}

interface Clues {
  name: string;
  gps: Position | null;
  gpsTime?: number;
  duration?: number;
}

function fromClock({ local, offset, source }: Stamp, { gps, gpsTime }: Clues): CaptureTime {
  if (offset) return { local, offset, source, offsetSource: 'tag' };
  if (gps) {
    const inferred = offsetInZone(local, zoneAt(gps.lat, gps.lon));
    return { local, offset: inferred, source, offsetSource: 'position' };
  }
  const byFix = gpsTime === undefined ? null : offsetBetween(clockMs(local), gpsTime, 7 * minute);
  return { local, offset: byFix, source, offsetSource: byFix === null ? null : 'gps-time' };
}

function fromInstant(instant: number, source: TimeSource, clues: Clues): CaptureTime {
  if (clues.gps) {
    const zone = zoneAt(clues.gps.lat, clues.gps.lon);
    return { ...clockAt(instant, zone), source, offsetSource: 'position' };
  }
  const named = dateInName(clues.name);
  if (named?.hasTime && !named.utc) {
    // The name gives the start of a recording; many phones stamp its end.
    const offset = [instant - (clues.duration ?? 0) * 1000, instant]
      .map((start) => offsetBetween(clockMs(named.local), start, 5 * minute))
      .find((found) => found !== null);
    if (offset) return { ...clockAt(instant, offset), source, offsetSource: 'name' };
  }
  const local = new Date(instant).toISOString().slice(0, 19);
  return { local, offset: '+00:00', source, offsetSource: 'utc' };
}

/** A sidecar that repeats a file's time often drops its fraction and offset. */
function sidecarStamp(sidecar: FileRecord, own: Stamp | undefined): Stamp | undefined {
  const stamp = sidecar.stamp && { ...sidecar.stamp, source: 'sidecar' as const };
  if (!stamp || !own || sidecar.overrides?.includes('taken')) return stamp;
  const isMidnight = stamp.local.endsWith('T00:00:00');
  if (!own.local.startsWith(stamp.local.slice(0, isMidnight ? 10 : 19))) return stamp;
  const local = stamp.local.length > own.local.length ? stamp.local : own.local;
  return { ...stamp, local, offset: stamp.offset ?? own.offset };
}

/** digiKam copies a video's UTC time to its sidecar as if it were a wall clock. */
function repeatsUtc({ stamp, overrides }: FileRecord, video: FileRecord | null): boolean {
  if (!stamp || stamp.offset || overrides?.includes('taken')) return false;
  return clockMs(stamp.local) === video?.instant;
}

/** `records` are the item's, in order of precedence; `main` is the file that stands for it. */
export function captureTimeOf(
  main: RecordedFile,
  records: readonly FileRecord[],
  gps: Position | null,
): CaptureTime {
  const clues: Clues = {
    name: basename(main.path),
    gps,
    gpsTime: records.find((record) => record.gpsTime !== undefined)?.gpsTime,
    duration: main.record?.stated?.duration,
  };
  const own = records.find((record) => record.role !== 'sidecar' && record.stamp)?.stamp;
  const sidecar = records.find(
    (record) => record.role === 'sidecar' && record.stamp && !repeatsUtc(record, main.record),
  );
  const stamp = sidecar ? sidecarStamp(sidecar, own) : own;
  if (stamp) return fromClock(stamp, clues);

  const timed = records.find((record) => record.instant !== undefined);
  if (timed?.instant !== undefined) {
    return fromInstant(timed.instant, timed.role === 'takeout' ? 'takeout' : 'quicktime', clues);
  }
  const named = dateInName(clues.name);
  if (named?.utc) return fromInstant(clockMs(named.local), 'name', clues);
  if (named) return fromClock({ local: named.local, source: 'name' }, { name: clues.name, gps });
  return fromInstant(main.mtimeMs, 'mtime', { name: clues.name, gps });
}
