import { textFieldNames, textFields, type TextField } from '../../../shared/fields.ts';
import { colourLabels, type ColourLabel, type Flag } from '../../../shared/item.ts';
import type { Stated } from './file-record.ts';
import { listOf, numberOf, textOf, type RawTags } from './tag-values.ts';

export const peopleTags = {
  shown: 'XMP-iptcExt:PersonInImage',
  regions: ['XMP-mwg-rs:RegionName', 'XMP-MP:RegionPersonDisplayName'],
} as const;

export const markTags = {
  rating: 'XMP-xmp:Rating',
  ratingMirrors: ['IFD0:Rating', 'XMP-acdsee:Rating'],
  percentMirrors: ['IFD0:RatingPercent', 'XMP-microsoft:RatingPercent'],
  label: 'XMP-xmp:Label',
  digiKamLabel: 'XMP-digiKam:ColorLabel',
  pick: 'XMP-xmpDM:Pick',
  good: 'XMP-xmpDM:Good',
  digiKamPick: 'XMP-digiKam:PickLabel',
} as const;

export const digiKamLabels: Record<ColourLabel, number> = {
  red: 1,
  yellow: 3,
  green: 4,
  blue: 5,
  purple: 6,
};

/** Bridge's names for the same five colours. */
const bridgeLabels = ['select', 'second', 'approved', 'review', 'to do'];

/** What cameras write where the photographer wrote nothing. */
const cameraFiller =
  /^((\w+ )*digital (still )?camera|(sony|minolta) dsc|samsung( csc)?|default|exif_jpeg\w*|dcim[\\/].*|[^\p{L}\p{N}]*)$/iu;

export function tagsOfField(field: TextField): string[] {
  const { xmp, iptc, exif, mirrors = [] } = textFields[field];
  return [xmp, iptc?.tag, exif, ...mirrors].filter((tag) => tag !== undefined);
}

function readText(tags: RawTags, field: TextField): string | undefined {
  const { shape, exif, choices } = textFields[field];
  for (const tag of tagsOfField(field)) {
    const values = listOf(tags, tag);
    const text = shape === 'list' ? values.join('; ') : values[0];
    if (!text || (tag === exif && cameraFiller.test(text))) continue;
    return choices ? choices[/^true$/i.test(text) ? 0 : 1] : text;
  }
  return undefined;
}

function readLabel(tags: RawTags): ColourLabel | undefined {
  const name = textOf(tags, markTags.label)?.toLowerCase();
  const number = numberOf(tags, markTags.digiKamLabel);
  const named = colourLabels.find((label, index) => name === label || name === bridgeLabels[index]);
  return named ?? colourLabels.find((label) => digiKamLabels[label] === number);
}

function readFlag(tags: RawTags): Flag | undefined {
  const pick = numberOf(tags, markTags.pick);
  const digiKam = numberOf(tags, markTags.digiKamPick);
  if (pick === 1 || pick === -1) return pick === 1 ? 'pick' : 'reject';
  if (digiKam === 1 || numberOf(tags, markTags.rating) === -1) return 'reject';
  return digiKam === 3 ? 'pick' : undefined;
}

export function readDescription(tags: RawTags): Stated {
  const rating = numberOf(tags, markTags.rating, ...markTags.ratingMirrors);
  const people = [peopleTags.shown, ...peopleTags.regions].flatMap((tag) => listOf(tags, tag));
  const stated: Stated = {
    people: people.length > 0 ? [...new Set(people)] : undefined,
    rating: rating === undefined ? undefined : Math.min(5, Math.max(0, Math.round(rating))),
    label: readLabel(tags),
    flag: readFlag(tags),
    comment: textOf(tags, 'File:Comment'),
  };
  for (const field of textFieldNames) stated[field] = readText(tags, field);
  return stated;
}
