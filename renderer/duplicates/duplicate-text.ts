import type { Likeness } from '../../shared/api/health.ts';
import { fieldNoun, type Merge } from '../../shared/duplicate-merge.ts';
import { keywordLeaf } from '../../shared/keywords.ts';
import { counted } from '../../shared/wording.ts';

export const likenessText: Record<Likeness, { tab: string; meaning: string; none: string }> = {
  identical: {
    tab: 'Identical',
    meaning: 'These files are the same, byte for byte.',
    none: 'No identical files',
  },
  'same-image': {
    tab: 'Same image',
    meaning: 'The image data is the same; only the metadata differs.',
    none: 'No image is there twice with other metadata',
  },
  'look-alike': {
    tab: 'Look-alikes',
    meaning:
      'These look like resized or recompressed copies, but could be two shots. Look before you choose.',
    none: 'No look-alikes',
  },
};

export const copiesText = (count: number) => counted(count, 'copy', 'copies');

/** What the kept copy gains, albums aside. */
export function gainsOf({ keywords, people, rating, fills }: Merge): string[] {
  return [
    ...keywords.map(keywordLeaf),
    ...people,
    ...(rating === null ? [] : [counted(rating, 'star')]),
    ...fills.flatMap(({ fields }) => fields.map((field) => `the ${fieldNoun(field)}`)),
  ];
}
