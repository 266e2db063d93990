import type { Effect } from './api/edits.ts';
import type { CaptureTime } from './capture-time.ts';
import { textFieldNames, textFields } from './fields.ts';
import type { MetadataChange, Position } from './item.ts';

/** One difference in words; an empty string is no value. */
export interface Difference {
  label: string;
  before: string;
  after: string;
}

const orientations = [
  'upright',
  'mirrored',
  'turned 180°',
  'flipped',
  'mirrored, turned left',
  'turned right',
  'mirrored, turned right',
  'turned left',
];

/** `2019-11-20 14:03:07 +02:00` */
function timeText({ local, offset }: Pick<CaptureTime, 'local' | 'offset'>): string {
  return `${local.replace('T', ' ')}${offset ? ` ${offset}` : ''}`;
}

/** `41.90000, 12.50000` */
export function positionText({ lat, lon }: Position): string {
  return `${lat.toFixed(5)}, ${lon.toFixed(5)}`;
}

function valueTexts(values: MetadataChange): Map<string, string> {
  const { taken, gps, keywords, people, rating, label, flag, orientation, comment } = values;
  const texts: [string, string | null | undefined][] = [
    ['Date', taken && timeText(taken)],
    ['Position', gps && positionText(gps)],
    ['Keywords', keywords?.join('; ')],
    ['People', people?.join('; ')],
    ['Rating', rating === undefined ? undefined : '★'.repeat(rating)],
    ['Label', label],
    ['Flag', flag],
    ['Orientation', orientation === undefined ? undefined : orientations[orientation - 1]],
    ['Comment', comment],
    ...textFieldNames.map((name): [string, string | null | undefined] => [
      textFields[name].label,
      values[name],
    ]),
  ];
  return new Map(
    texts.filter(([, text]) => text !== undefined).map(([name, text]) => [name, text ?? '']),
  );
}

export function metadataDifferences(before: MetadataChange, after: MetadataChange): Difference[] {
  const old = valueTexts(before);
  return [...valueTexts(after)].map(([label, text]) => ({
    label,
    before: old.get(label) ?? '',
    after: text,
  }));
}

export function differences(effect: Effect): Difference[] {
  switch (effect.kind) {
    case 'write':
      return metadataDifferences(effect.before, effect.after);
    case 'move':
      return effect.moves.map(({ from, to }) => ({ label: 'Move', before: from, after: to }));
    case 'copy':
      return [
        ...effect.copies.map(({ from, to }) => ({ label: 'Copy', before: from, after: to })),
        ...metadataDifferences({}, effect.after),
      ];
    case 'skip':
      return [];
  }
}
