import type { StripLevel } from '../../../../shared/api/copies.ts';
import { isGuess } from '../../../../shared/capture-time.ts';
import { textFieldNames, textFields, type TextField } from '../../../../shared/fields.ts';
import type { Item, MetadataChange } from '../../../../shared/item.ts';

const publicFields: readonly TextField[] = [
  ...(['title', 'headline', 'caption', 'altText'] as const),
  ...(['copyright', 'copyrightStatus', 'usageTerms', 'credit'] as const),
];

function keeps(field: TextField, strip: StripLevel | undefined): boolean {
  if (strip === 'private') return publicFields.includes(field);
  return strip !== 'gps' || textFields[field].group !== 'Location';
}

/** What a copy says of its photo. It leaves without its sidecar, so it must hold all that itself. */
export function keptMetadata(item: Item, strip: StripLevel | undefined): MetadataChange {
  if (strip === 'all') return {};
  const kept: MetadataChange = { rating: item.rating };
  for (const field of textFieldNames) if (keeps(field, strip)) kept[field] = item[field];
  if (!isGuess(item.taken)) kept.taken = item.taken;
  if (strip === 'private') return kept;
  const { keywords, people, label, flag, gps } = item;
  return { ...kept, keywords, people, label, flag, ...(strip === undefined && { gps }) };
}
