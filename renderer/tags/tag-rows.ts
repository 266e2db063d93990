import type { Tag } from '../../shared/api/tags.ts';
import { fold } from '../../shared/query/folding.ts';

/** Whether every typed word is somewhere in the texts. */
export function matches(search: string, ...texts: (string | undefined)[]): boolean {
  const haystack = fold(texts.join(' '));
  return fold(search)
    .split(/\s+/)
    .every((word) => haystack.includes(word));
}

export function byGroup<Row extends { group: string }>(rows: readonly Row[]): [string, Row[]][] {
  return [...Map.groupBy(rows, (row) => row.group)];
}

export function shownValue({ value, binary }: Tag): string {
  return binary ? `${value} of data` : value;
}

/** One tag in two files. A side is undefined where that file lacks the tag. */
export interface TagPair {
  group: string;
  name: string;
  left?: string;
  right?: string;
}

export function pairTags(left: readonly Tag[], right: readonly Tag[]): TagPair[] {
  const pairs = new Map<string, TagPair>();
  for (const [side, tags] of [['left', left] as const, ['right', right] as const]) {
    for (const tag of tags) {
      const key = `${tag.group}:${tag.name}`;
      const pair = pairs.get(key) ?? { group: tag.group, name: tag.name };
      const earlier = pair[side];
      pair[side] = earlier === undefined ? shownValue(tag) : `${earlier}\n${shownValue(tag)}`;
      pairs.set(key, pair);
    }
  }
  return [...pairs.values()];
}
