import { textFieldNames, textFields } from '../../../shared/fields.ts';
import { markTags, peopleTags, readDescription, tagsOfField } from './description-tags.ts';
import { equipmentTagNames, readEquipment } from './equipment-tags.ts';
import type { FileRecord, Reading, Stated } from './file-record.ts';
import { formatOf, roleOf, writableFormat } from './formats.ts';
import { keywordTags, readKeywords } from './keyword-tags.ts';
import { readOrientation } from './orientation.ts';
import { overridesTag } from './overrides.ts';
import {
  coordinateTags,
  locationInformation,
  positionTagNames,
  readPosition,
} from './position-tags.ts';
import { keysNamed, listOf, nameOf, numberOf, textOf, type RawTags } from './tag-values.ts';
import {
  modifyDatesAtCapture,
  readTimes,
  timeMirrors,
  timeTagNames,
  timeTags,
} from './time-tags.ts';

/** Stands in `holds` for a rating of -1, which is how Bridge and darktable reject a photo. */
export const rejectedByRating = 'Rating=-1';

/** The tags that an edit updates where a file has them, and does not add where it has not. */
const heldTags = [
  ...textFieldNames.flatMap((field) => textFields[field].mirrors ?? []),
  ...[keywordTags.slashed, keywordTags.slashedMirrors, keywordTags.pathMirrors].flat(),
  ...[markTags.ratingMirrors, markTags.percentMirrors, peopleTags.regions].flat(),
  ...[markTags.digiKamLabel, markTags.digiKamPick, markTags.good, keywordTags.windows],
  ...timeTags.map(({ tag }) => tag).filter((tag) => tag !== 'ExifIFD:DateTimeOriginal'),
  ...[timeMirrors, coordinateTags].flat(),
  ...[locationInformation, 'XMP-exif:GPSLatitude', 'XMP-tiff:Orientation'],
  ...['QuickTime:Rotation', 'QuickTime:Mirroring', 'Photoshop:IPTCDigest'],
];

/** Every tag that a record is made from, by its bare name. */
export const recordTagNames = [
  ...new Set(
    [
      ...['FileType', 'MIMEType', 'Error', 'Warning', 'ImageWidth', 'ImageHeight', 'Duration'],
      ...['Orientation', 'Comment', 'CodedCharacterSet', 'CurrentIPTCDigest', overridesTag],
      // Without it, ExifTool ignores XMP that spills into further JPEG segments.
      'HasExtendedXMP',
      ...textFieldNames.flatMap(tagsOfField),
      ...[Object.values(keywordTags), Object.values(markTags), Object.values(peopleTags)].flat(2),
      ...[heldTags, timeTagNames, positionTagNames, equipmentTagNames].flat(),
    ].map(nameOf),
  ),
];

/** Records are stored as JSON, and must equal themselves when they come back. */
export function withoutBlanks<T extends object>(value: T): T {
  for (const [key, each] of Object.entries(value)) {
    const isBlank = each === undefined || (Array.isArray(each) && each.length === 0);
    if (isBlank) Reflect.deleteProperty(value, key);
  }
  return value;
}

function readSize(tags: RawTags): Stated {
  const composite = textOf(tags, 'Composite:ImageSize')?.split(/[ x]/).map(Number);
  const [width, height] =
    composite ?? ['Width', 'Height'].map((side) => numberOf(tags, `File:Image${side}`));
  return width && height ? { width, height } : {};
}

function readDuration(tags: RawTags): number | undefined {
  const keys = keysNamed(tags, 'Duration').filter((key) => !key.startsWith('XMP'));
  const seconds = numberOf(tags, 'QuickTime:Duration', ...keys);
  return seconds ? Number(seconds.toFixed(3)) : undefined;
}

/** Why a file that ExifTool could open is still of no use. */
function faultOf(tags: RawTags, record: FileRecord): string | undefined {
  const warning = textOf(tags, 'ExifTool:Warning');
  if (record.role === 'sidecar')
    return /^XMP format error/.test(warning ?? '') ? warning : undefined;
  const isBare = record.stated?.width === undefined && !record.stamp && !record.instant;
  return isBare ? warning : undefined;
}

export function readingOf(tags: RawTags): Reading {
  const error = textOf(tags, 'ExifTool:Error');
  const format = formatOf(textOf(tags, 'File:FileType') ?? '');
  const role = roleOf(format, textOf(tags, 'File:MIMEType') ?? '');
  if (error === 'File is empty') return { kind: 'unreadable', reason: 'The file is empty.' };
  if (!role || error) {
    const reason = `Its content is not a photo, a video or a sidecar (${error ?? format}).`;
    return { kind: 'unreadable', reason };
  }
  const { paths, words } = readKeywords(tags);
  const times = readTimes(tags);
  const isUtf8Iptc = tags['IPTC:CodedCharacterSet'] === '\x1b%G';
  const record = withoutBlanks<FileRecord>({
    role,
    format,
    contentId: textOf(tags, 'Apple:ContentIdentifier', 'Keys:ContentIdentifier') ?? null,
    stated: withoutBlanks<Stated>({
      ...readDescription(tags),
      ...readEquipment(tags),
      ...(role !== 'sidecar' && readSize(tags)),
      duration: role === 'video' ? readDuration(tags) : undefined,
      orientation: readOrientation(tags, writableFormat(format)),
      gps: readPosition(tags),
      keywords: paths,
    }),
    words,
    ...times,
    holds: [
      ...heldTags.filter((tag) => tag in tags),
      ...modifyDatesAtCapture(tags, times.stamp),
      ...(numberOf(tags, markTags.rating) === -1 ? [rejectedByRating] : []),
    ],
    legacyIptc: 'File:CurrentIPTCDigest' in tags && !isUtf8Iptc ? true : undefined,
    overrides: listOf(tags, overridesTag),
  });
  const fault = faultOf(tags, record);
  if (fault) return { kind: 'unreadable', reason: `The file is damaged or cut off (${fault}).` };
  return { kind: 'read', record };
}
