import { textFieldNames, textFields } from '../../../shared/fields.ts';
import type { MetadataChange } from '../../../shared/item.ts';
import { normaliseKeyword } from '../../../shared/keywords.ts';
import { Assignments, type Target } from './assignments.ts';
import {
  splitList,
  writeKeywords,
  writeMarks,
  writePeople,
  writeText,
} from './description-writing.ts';
import { heifOrientation, turnOf } from './orientation.ts';
import { overridesTag } from './overrides.ts';
import { writePosition } from './position-writing.ts';
import { legacyText, tidyText, type RawTags } from './tag-values.ts';
import { writeTime } from './time-writing.ts';

/** XML has no way to hold most control characters. */
function storable(text: string): string {
  return tidyText(tidyText(text.toWellFormed()).replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, ' '));
}

function storableList(values: readonly string[]): string[] {
  return [...new Set(values.map(storable).filter(Boolean))];
}

/** The part of a change that this file can take, spelled as it will read back. */
export function changeFor(wanted: MetadataChange, { record }: Target): MetadataChange {
  const change = { ...wanted };
  for (const field of [...textFieldNames, 'comment'] as const) {
    const text = change[field];
    if (typeof text !== 'string') continue;
    const isList = field !== 'comment' && textFields[field].shape === 'list';
    change[field] = (isList ? splitList(storable(text)).join('; ') : storable(text)) || null;
  }
  if (change.keywords) change.keywords = storableList(change.keywords.map(normaliseKeyword));
  if (change.people) change.people = storableList(change.people);
  if (record.format !== 'JPEG') delete change.comment;
  return change;
}

/** Why the file cannot be given that orientation; null if it can. */
export function obstacleToTurning(orientation: number, { record, format }: Target): string | null {
  const { isMirrored } = turnOf(orientation);
  if (format.container === 'movie' && isMirrored) return 'A video cannot be mirrored.';
  if (format.container !== 'still') return null;
  // ExifTool can change the boxes that turn and mirror a HEIF image, but cannot add or remove one.
  const holds = (name: string) => record.holds?.includes(`QuickTime:${name}`) ?? false;
  const fits = holds('Rotation') && holds('Mirroring') === isMirrored;
  return fits ? null : 'Its container has no place for a new orientation.';
}

function writeOrientation(out: Assignments, orientation: number, { record, format }: Target): void {
  const { quarters, isMirrored } = turnOf(orientation);
  out.set('IFD0:Orientation', orientation);
  if (record.role === 'sidecar') out.set('XMP-tiff:Orientation', orientation);
  else out.update('XMP-tiff:Orientation', orientation);
  if (format.container === 'movie') out.set('Composite:Rotation', quarters * 90);
  if (format.container === 'still') {
    const mirroring = isMirrored ? 1 : undefined;
    const turn = [0, 1, 2, 3].find((each) => heifOrientation(each, mirroring) === orientation);
    out.set('QuickTime:Rotation', turn ?? 0);
    out.update('QuickTime:Mirroring', 1);
  }
}

export function assignmentsOf(
  change: MetadataChange,
  target: Target,
  overrides: readonly string[] | null,
): Assignments {
  const out = new Assignments(target);
  for (const field of textFieldNames) {
    if (change[field] !== undefined) writeText(out, field, change[field]);
  }
  if (change.keywords) writeKeywords(out, change.keywords);
  if (change.people) writePeople(out, change.people, target);
  if (change.taken) writeTime(out, change.taken, target);
  if (change.gps !== undefined) writePosition(out, change.gps, target);
  if (change.orientation) writeOrientation(out, change.orientation, target);
  if (change.comment !== undefined) out.set('File:Comment', change.comment);
  writeMarks(out, change);
  if (overrides) out.set(overridesTag, overrides);
  return out;
}

/** Declares IPTC to be UTF-8, and re-encodes what `before` shows to be in a legacy code page. */
export function switchIptcToUtf8(out: Assignments, before: RawTags): void {
  const written = out.tags;
  for (const [tag, value] of Object.entries(before)) {
    const values: unknown[] = [value].flat();
    if (!tag.startsWith('IPTC:') || written.includes(tag)) continue;
    if (values.every((each) => legacyText(each) === null)) continue;
    out.set(
      tag,
      values.map((each) => legacyText(each) ?? String(each)),
    );
  }
  out.set('IPTC:CodedCharacterSet', '\x1b%G');
  // A stale digest tells Adobe's programs to prefer IPTC, with its cut values, to XMP.
  out.update('Photoshop:IPTCDigest', 'new');
}
