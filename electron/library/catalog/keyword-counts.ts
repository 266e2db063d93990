import type { ItemIndex } from './item-index.ts';
import { tallyOf } from './summary.ts';

export interface KeywordCount {
  value: string;
  count: number;
}

export function keywordCounts(index: ItemIndex): KeywordCount[] {
  return tallyOf(index, 'keyword', index.everything());
}

export function pairedKeywords(
  index: ItemIndex,
  keywords: readonly string[],
  limit: number,
): KeywordCount[] {
  const together = tallyOf(index, 'keyword', index.having('keyword', keywords));
  return together.filter(({ value }) => !keywords.includes(value)).slice(0, limit);
}
