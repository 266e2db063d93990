import { textFieldNames, textFields, type TextField } from '../../../../shared/fields.ts';
import { columnNames, headingKey, tableColumns } from '../../../../shared/table-columns.ts';

const plainTargets = ['rating', 'label', 'flag', 'comment', 'keywords', 'people'] as const;
const compoundParts = ['taken', 'offset', 'gps', 'lat', 'lon', 'alt'] as const;

/** What a column's cells say. The `Ref`s are the compass letters and sea-level marks of EXIF. */
export type Target =
  | TextField
  | (typeof plainTargets)[number]
  | (typeof compoundParts)[number]
  | 'path'
  | 'latRef'
  | 'lonRef'
  | 'altRef';

export interface LoadColumn {
  heading: string;
  target: Target;
  /** Whether the heading is an ExifTool tag, whose cells are spelled as ExifTool prints them. */
  isTag: boolean;
}

const ownTargets: Target[] = [...textFieldNames, ...plainTargets, ...compoundParts, 'path'];

const ownHeadings = new Map<string, Target>([
  ...ownTargets.map((target) => [headingKey(target), target] as const),
  ...columnNames.flatMap((name) => {
    const target = ownTargets.find((own) => own === name);
    return target ? [[headingKey(tableColumns[name].label), target] as const] : [];
  }),
  ['sourcefile', 'path'],
  ['filepath', 'path'],
  ['datetaken', 'taken'],
  ['lng', 'lon'],
]);

const otherTags: [Target, string[]][] = [
  ['keywords', ['HierarchicalSubject', 'Subject', 'Keywords', 'XPKeywords']],
  ['people', ['PersonInImage']],
  ['rating', ['Rating']],
  ['label', ['Label']],
  ['comment', ['Comment']],
  ['taken', ['SubSecDateTimeOriginal', 'DateTimeOriginal', 'CreationDate']],
  ['offset', ['OffsetTimeOriginal']],
  ['gps', ['GPSPosition']],
  ['lat', ['GPSLatitude']],
  ['lon', ['GPSLongitude']],
  ['alt', ['GPSAltitude']],
  ['latRef', ['GPSLatitudeRef']],
  ['lonRef', ['GPSLongitudeRef']],
  ['altRef', ['GPSAltitudeRef']],
];

function tagKey(tag: string): string {
  return tag.replace(/^.*:|#$/g, '').toLowerCase();
}

const tagTargets = new Map<string, Target>([
  ...textFieldNames.flatMap((field) => {
    const { xmp, iptc, exif } = textFields[field];
    return [xmp, iptc?.tag, exif].flatMap((tag) => (tag ? [[tagKey(tag), field] as const] : []));
  }),
  ...otherTags.flatMap(([target, tags]) => tags.map((tag) => [tagKey(tag), target] as const)),
]);

export function isPathHeading(heading: string): boolean {
  return ownHeadings.get(headingKey(heading)) === 'path';
}

/** `Title` is ExifTool's tag in a table of ExifTool's, and the field in any other. */
export function loadColumnOf(heading: string, fromExifTool: boolean): LoadColumn | null {
  const own = ownHeadings.get(headingKey(heading));
  const tag = /^([\w-]+:)*[\w-]+#?$/.test(heading) ? tagTargets.get(tagKey(heading)) : undefined;
  if (tag && (fromExifTool || !own)) return { heading, target: tag, isTag: true };
  // Of ExifTool's tags, some have a field's name and another meaning: FilePath, Offset, Date.
  const isForeign = fromExifTool && /^[A-Z]/.test(heading) && headingKey(heading) !== 'sourcefile';
  const isText = textFieldNames.some((field) => field === own);
  return own && (!isForeign || isText) ? { heading, target: own, isTag: false } : null;
}
