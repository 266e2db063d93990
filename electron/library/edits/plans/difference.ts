import type { CaptureTime } from '../../../../shared/capture-time.ts';
import { textFieldNames } from '../../../../shared/fields.ts';
import type { Metadata, MetadataChange, Position } from '../../../../shared/item.ts';

/** About a centimetre: finer than a position survives being written as fractions. */
const sameDegrees = 1e-7;

function sameSet(a: readonly string[], b: readonly string[]): boolean {
  const members = new Set(a);
  return members.size === new Set(b).size && b.every((member) => members.has(member));
}

function samePosition(a: Position | null, b: Position | null): boolean {
  if (!a || !b) return a === b;
  const sameHeight =
    a.alt === undefined || b.alt === undefined ? a.alt === b.alt : Math.abs(a.alt - b.alt) < 0.01;
  return (
    sameHeight && Math.abs(a.lat - b.lat) < sameDegrees && Math.abs(a.lon - b.lon) < sameDegrees
  );
}

/** Writing down a time or an offset that was only inferred is a change, though it shows the same. */
function sameTime(now: CaptureTime, wanted: CaptureTime): boolean {
  const isWritten = ({ source }: CaptureTime) => !['takeout', 'name', 'mtime'].includes(source);
  return (
    now.local === wanted.local &&
    now.offset === wanted.offset &&
    (isWritten(now) || !isWritten(wanted)) &&
    (now.offsetSource === 'tag' || wanted.offsetSource !== 'tag')
  );
}

const plainFields = [
  ...textFieldNames,
  ...(['rating', 'label', 'flag', 'orientation', 'comment'] as const),
];

/** The part of a change that the item does not hold already, and what it holds there instead. */
export function differenceOf(item: Metadata, change: MetadataChange) {
  const before: MetadataChange = {};
  const after: MetadataChange = {};
  function compare<Field extends keyof Metadata>(
    field: Field,
    same: (now: Metadata[Field], wanted: Metadata[Field]) => boolean,
  ): void {
    const wanted: Metadata[Field] | undefined = change[field];
    if (wanted === undefined || same(item[field], wanted)) return;
    before[field] = item[field];
    after[field] = wanted;
  }
  compare('taken', sameTime);
  compare('gps', samePosition);
  compare('keywords', sameSet);
  compare('people', sameSet);
  for (const field of plainFields) compare(field, (now, wanted) => now === wanted);
  return { before, after };
}
