import { isDeepStrictEqual } from 'node:util';
import type { CaptureTime } from '../../../shared/capture-time.ts';
import { textFieldNames } from '../../../shared/fields.ts';
import type { Metadata, MetadataChange, Position } from '../../../shared/item.ts';
import type { Target } from './assignments.ts';
import { clockMs } from './clock-text.ts';
import type { FileRecord } from './file-record.ts';
import { statedMetadata } from './shot.ts';
import { offsetToWrite } from './time-writing.ts';

type Field = keyof Metadata;

const fields: readonly Field[] = [
  ...textFieldNames,
  ...(['taken', 'gps', 'keywords', 'people', 'rating', 'label', 'flag'] as const),
  ...(['orientation', 'comment'] as const),
];

export function fieldsOf(change: MetadataChange): Field[] {
  return fields.filter((field) => change[field] !== undefined);
}

function saysTime(taken: CaptureTime, target: Target): boolean {
  const { stamp, instant } = target.record;
  if (!stamp) return taken.offsetSource === 'utc' && instant === clockMs(taken.local.slice(0, 19));
  const offset = offsetToWrite(taken, target);
  // QuickTime's own tags cannot leave the offset out, and call it zero.
  const isZero = offset === null && stamp.offset === '+00:00' && !target.format.exif;
  const hasOffset = (stamp.offset ?? null) === offset || (isZero && target.record.role === 'video');
  return clockMs(stamp.local) === clockMs(taken.local) && hasOffset;
}

function isSamePlace(a: Position | null, b: Position | null): boolean {
  if (!a || !b) return a === b;
  const degreesApart = Math.max(Math.abs(a.lat - b.lat), Math.abs(a.lon - b.lon));
  return (
    degreesApart < 1e-6 && (a.alt === b.alt || Math.abs((a.alt ?? NaN) - (b.alt ?? NaN)) < 0.01)
  );
}

function isSame(a: unknown, b: unknown): boolean {
  const comparable = (value: unknown) => (Array.isArray(value) ? new Set(value) : value);
  return isDeepStrictEqual(comparable(a), comparable(b));
}

/** The fields of a change that a file does not have as asked. */
export function unmetFields(change: MetadataChange, target: Target): Field[] {
  const said = statedMetadata([target.record]);
  const isSidecar = target.record.role === 'sidecar';
  return fieldsOf(change).filter((field) => {
    if (field === 'taken') return change.taken && !saysTime(change.taken, target);
    if (field === 'gps') return !isSamePlace(said.gps, change.gps ?? null);
    // A sidecar that is silent on it leaves the file's own orientation in force.
    if (field === 'orientation' && isSidecar) {
      return target.record.stated?.orientation !== change.orientation;
    }
    return !isSame(said[field], change[field]);
  });
}

/** The fields that differ between two records, though the change did not name them. */
export function strayFields(
  change: MetadataChange,
  before: FileRecord,
  after: FileRecord,
): Field[] {
  const [old, now] = [statedMetadata([before]), statedMetadata([after])];
  return fields.filter((field) => {
    if (change[field] !== undefined) return false;
    if (field === 'taken') return !isSame(before.stamp, after.stamp);
    return !isSame(old[field], now[field]);
  });
}
