import type { DuplicateGroup } from '../../shared/api/health.ts';
import type { ItemId } from '../../shared/item.ts';

export const fates = [
  { value: 'keep', label: 'Keep' },
  { value: 'trash', label: 'Trash' },
  { value: 'leave', label: 'Leave alone' },
] as const;

export type Fate = (typeof fates)[number]['value'];
export type Choice = Record<ItemId, Fate>;

/** One copy is always kept: the one chosen, or else the one proposed. */
export function decisionOn({ items }: DuplicateGroup, choice: Choice) {
  const keeper = items.find(({ id }) => choice[id] === 'keep') ?? items[0];
  const going = items.filter((item) => item !== keeper && choice[item.id] !== 'leave');
  return { keeper, going };
}
