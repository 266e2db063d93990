import type { TimeSource } from '../../../shared/capture-time.ts';
import { clockMs, parseClock, parseOffset, withFraction, type Clock } from './clock-text.ts';
import type { FileRecord, Stamp } from './file-record.ts';
import { textOf, type RawTags } from './tag-values.ts';

/** A tag that holds the capture time, and the tags that hold the parts it lacks. */
export interface TimeTag {
  tag: string;
  source: TimeSource;
  time?: string;
  fraction?: string;
  offset?: string;
}

const original = { fraction: 'ExifIFD:SubSecTimeOriginal', offset: 'ExifIFD:OffsetTimeOriginal' };

/** In order of trust. */
export const timeTags: readonly TimeTag[] = [
  { tag: 'ExifIFD:DateTimeOriginal', source: 'exif', ...original },
  { tag: 'IFD0:DateTimeOriginal', source: 'exif', ...original },
  { tag: 'XMP-exif:DateTimeOriginal', source: 'xmp' },
  { tag: 'XMP-photoshop:DateCreated', source: 'xmp' },
  { tag: 'IPTC:DateCreated', source: 'iptc', time: 'IPTC:TimeCreated' },
  { tag: 'Keys:CreationDate', source: 'quicktime' },
  { tag: 'UserData:DateTimeOriginal', source: 'quicktime' },
  {
    tag: 'ExifIFD:CreateDate',
    source: 'exif',
    fraction: 'ExifIFD:SubSecTimeDigitized',
    offset: 'ExifIFD:OffsetTimeDigitized',
  },
  { tag: 'XMP-xmp:CreateDate', source: 'xmp' },
  { tag: 'XMP-exif:DateTimeDigitized', source: 'xmp' },
  { tag: 'IPTC:DigitalCreationDate', source: 'iptc', time: 'IPTC:DigitalCreationTime' },
  { tag: 'PNG:CreationTime', source: 'exif' },
];

/** Capture times that an edit keeps in step, though they are too loosely used to be read. */
export const timeMirrors = ['ItemList:ContentCreateDate', 'Keys:CreationTime'];

/** A camera sets them to the capture time, and some programs show them as that. */
export const modifyDates: readonly TimeTag[] = [
  {
    tag: 'IFD0:ModifyDate',
    source: 'exif',
    fraction: 'ExifIFD:SubSecTime',
    offset: 'ExifIFD:OffsetTime',
  },
  { tag: 'XMP-xmp:ModifyDate', source: 'xmp' },
];

const utcTags = ['QuickTime:CreateDate', 'Matroska:DateTimeOriginal', 'ASF:CreationDate'];
const gpsTimeTags = ['GPS:GPSDateStamp', 'GPS:GPSTimeStamp', 'XMP-exif:GPSDateTime'] as const;

export const timeTagNames = [
  ...[...timeTags, ...modifyDates].flatMap((each) =>
    [each.tag, each.time, each.fraction, each.offset].filter((tag) => tag !== undefined),
  ),
  ...timeMirrors,
  ...utcTags,
  ...gpsTimeTags,
];

function clockIn(tags: RawTags, { tag, time, fraction, offset }: TimeTag): Clock | null {
  const text = textOf(tags, tag);
  if (text === undefined) return null;
  const clock = parseClock(time ? `${text} ${textOf(tags, time) ?? ''}` : text);
  if (!clock) return null;
  return {
    local: withFraction(clock.local, fraction && textOf(tags, fraction)),
    offset: clock.offset ?? parseOffset(offset && textOf(tags, offset)),
    hasTime: clock.hasTime,
  };
}

/** AVI, AVCHD, CRW and others keep the time in groups of their own. */
function otherTimeTags(tags: RawTags): TimeTag[] {
  return Object.keys(tags)
    .filter((tag) => /^(?!XMP).*:DateTimeOriginal$|^RIFF:DateCreated$/.test(tag))
    .filter((tag) => !utcTags.includes(tag))
    .map((tag) => ({ tag, source: 'exif' }));
}

function stampOf(tags: RawTags): Stamp | undefined {
  const found = [...timeTags, ...otherTimeTags(tags)].flatMap((each) => {
    const clock = clockIn(tags, each);
    return clock ? [{ ...clock, source: each.source }] : [];
  });
  const [first] = found;
  if (!first) return undefined;
  const day = first.local.slice(0, 10);
  const best = found.find((each) => each.hasTime && each.local.startsWith(day)) ?? first;
  // IPTC cannot leave the offset out, so writers fill in their computer's.
  const agreeing = found.filter(
    (each) => each.source !== 'iptc' && each.local.startsWith(best.local.slice(0, 19)),
  );
  const offset = best.offset ?? agreeing.find((each) => each.offset)?.offset;
  return { local: best.local, ...(offset && { offset }), source: best.source };
}

/** A clock that was never set counts from 1904 or 1970. */
function instantIn(text: string | undefined): number | undefined {
  const clock = parseClock(text);
  return clock?.hasTime && clock.local >= '1970-01-02' ? clockMs(clock.local) : undefined;
}

export function readTimes(tags: RawTags): Pick<FileRecord, 'stamp' | 'instant' | 'gpsTime'> {
  const [date, time, xmp] = gpsTimeTags.map((tag) => textOf(tags, tag));
  return {
    stamp: stampOf(tags),
    instant: instantIn(textOf(tags, ...utcTags)),
    gpsTime: instantIn(date && time ? `${date} ${time}` : xmp),
  };
}

export function modifyDatesAtCapture(tags: RawTags, stamp: Stamp | undefined): string[] {
  const atCapture = modifyDates.filter((each) => {
    const modified = clockIn(tags, each);
    return modified && stamp && Math.abs(clockMs(modified.local) - clockMs(stamp.local)) < 5000;
  });
  return atCapture.map(({ tag }) => tag);
}
