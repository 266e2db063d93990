import { isGuess } from './capture-time.ts';
import type { CopyableField } from './edits/describing.ts';
import { metresBetween } from './earth.ts';
import { isTextField, textFieldNames, textFields } from './fields.ts';
import type { Item } from './item.ts';

/** What the copy to keep takes over from the others. None of its own values is replaced by less. */
export interface Merge {
  keywords: string[];
  people: string[];
  /** Null unless another copy's is higher. */
  rating: number | null;
  /** Fields that it has no value for, by the first copy that has one. */
  fills: { from: Item; fields: CopyableField[] }[];
}

const fillable = [...textFieldNames, 'label', 'flag', 'comment', 'gps', 'taken'] as const;

function has(item: Item, field: (typeof fillable)[number]): boolean {
  if (field === 'taken') return !isGuess(item.taken);
  // A copy is often rejected for being a copy.
  return field === 'flag' ? item.flag === 'pick' : item[field] !== null;
}

export function mergeOf(keeper: Item, others: readonly Item[]): Merge {
  const lacking = (list: 'keywords' | 'people') => {
    const all = new Set(others.flatMap((other) => other[list]));
    return [...all].filter((value) => !keeper[list].includes(value));
  };
  // A flat `Rome` says no more than `Places|Italy|Rome` does, and reads back as a part of it.
  const everyKeyword = [keeper, ...others].flatMap(({ keywords }) => keywords);
  const isImplied = (word: string) =>
    everyKeyword.some((path) => path !== word && path.split('|').includes(word));
  const empty = fillable.filter((field) => (field === 'flag' ? !keeper.flag : !has(keeper, field)));
  const rating = Math.max(...others.map((other) => other.rating));
  const fills = others.map((from) => ({
    from,
    fields: empty.filter((field) => others.find((other) => has(other, field)) === from),
  }));
  return {
    keywords: lacking('keywords').filter((keyword) => !isImplied(keyword)),
    people: lacking('people'),
    rating: rating > keeper.rating ? rating : null,
    fills: fills.filter(({ fields }) => fields.length > 0),
  };
}

function differ(a: Item, b: Item, field: (typeof fillable)[number]): boolean {
  if (field === 'taken') return a.taken.local.slice(0, 19) !== b.taken.local.slice(0, 19);
  if (field === 'gps') return a.gps !== null && b.gps !== null && metresBetween(a.gps, b.gps) > 10;
  return a[field] !== b[field];
}

/** The fields in which both have a value, and not the same: the copy's goes with it. */
export function conflictsOf(keeper: Item, copy: Item): CopyableField[] {
  return fillable.filter(
    (field) => has(keeper, field) && has(copy, field) && differ(keeper, copy, field),
  );
}

export function fieldNoun(field: CopyableField): string {
  if (isTextField(field)) return textFields[field].label.toLowerCase();
  return field === 'gps' ? 'position' : field === 'taken' ? 'date' : field;
}
