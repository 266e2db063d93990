import { keywordSchema, setValuesSchema } from '../../../../../shared/edits/describing.ts';
import type { DateOrder } from '../../../../../shared/edits/exchanging.ts';
import { textFieldNames, textFields, type TextField } from '../../../../../shared/fields.ts';
import { colourLabels, flags, type Item, type MetadataChange } from '../../../../../shared/item.ts';
import { keywordLeaf, normaliseKeyword } from '../../../../../shared/keywords.ts';
import { listIn } from '../../../exchange/tables/cell-text.ts';
import { looseWords } from '../../../metadata/keyword-tags.ts';
import { cellsFor, numberIn, plainText, refusal, type RowCell } from './row-cells.ts';
import { positionIn } from './row-position.ts';
import { timeIn } from './row-time.ts';

/** ExifTool prints a list with commas. */
function entriesIn({ value, text, isTag }: RowCell): string[] {
  if (Array.isArray(value)) return value.map(plainText).filter(Boolean);
  return listIn(isTag && !text.includes(';') ? text.replaceAll(',', ';') : text);
}

function choiceIn<Choice extends string>(cell: RowCell, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === cell.text.toLowerCase());
  if (choice === undefined) throw refusal(cell, `is not one of ${choices.join(', ')}`);
  return choice;
}

function textIn(cell: RowCell, field: TextField | 'comment'): string {
  const { choices, shape } = field === 'comment' ? { choices: null, shape: '' } : textFields[field];
  const marked = { true: 'copyrighted', false: 'public domain' }[cell.text.toLowerCase()];
  if (choices) return marked ?? choiceIn(cell, choices);
  const text = shape === 'list' && Array.isArray(cell.value) ? cell.value.join('; ') : cell.text;
  if (/(?![\t\n])\p{Cc}/u.test(text)) throw refusal(cell, 'holds a control character');
  const [issue] = setValuesSchema.shape[field].safeParse(text).error?.issues ?? [];
  if (issue) throw refusal(cell, `is too long: a field ${issue.message}`);
  return text;
}

function ratingIn(cell: RowCell): number {
  const rating = /^[★*]+$/.test(cell.text) ? cell.text.length : numberIn(cell.text);
  if (![0, 1, 2, 3, 4, 5].includes(rating)) throw refusal(cell, 'is not a rating from 0 to 5');
  return rating;
}

/** A flat tag holds only the ends of paths, which stand for the paths that the photo has. */
function keywordsIn(cells: RowCell[], old: readonly string[]): string[] {
  const given = cells.flatMap((cell) =>
    entriesIn(cell)
      .map(normaliseKeyword)
      .filter(Boolean)
      .flatMap((keyword) => {
        if (!keywordSchema.safeParse(keyword).success) throw refusal(cell, 'is too long');
        const paths = cell.isTag ? old.filter((path) => keywordLeaf(path) === keyword) : [];
        return paths.length > 0 ? paths : keyword;
      }),
  );
  const paths = [...new Set(given.filter((keyword) => keyword.includes('|')))];
  return [...paths, ...looseWords(paths, given)];
}

function isSameSet(given: readonly string[], old: readonly string[]): boolean {
  return new Set(given).symmetricDifference(new Set(old)).size === 0;
}

/** What a row asks to change in an item. Throws a Failure that names a cell it cannot read. */
export function changeIn(cells: readonly RowCell[], item: Item, order: DateOrder): MetadataChange {
  const change: MetadataChange = {};
  /** Several tags can hold one field: the first that differs is the one that was edited. */
  function firstNew<Value>(target: RowCell['target'], old: Value, read: (cell: RowCell) => Value) {
    const asked = cellsFor(cells, target).filter(({ text }) => text !== old);
    return asked.map(read).find((value) => value !== old);
  }

  for (const field of [...textFieldNames, 'comment' as const]) {
    change[field] = firstNew(field, plainText(item[field] ?? ''), (cell) => textIn(cell, field));
  }
  change.rating = firstNew('rating', item.rating, ratingIn);
  change.label = firstNew('label', item.label, (cell) => choiceIn(cell, colourLabels));
  change.flag = firstNew('flag', item.flag, (cell) => choiceIn(cell, flags));
  change.taken = timeIn(cells, item.taken, order);
  change.gps = positionIn(cells, item.gps);

  const listed = cellsFor(cells, 'keywords');
  const isAsItIs = listed.every((cell) => isSameSet(entriesIn(cell), item.keywords));
  const keywords = isAsItIs ? [] : keywordsIn(listed, item.keywords);
  if (keywords.length > 0 && !isSameSet(keywords, item.keywords)) change.keywords = keywords;
  const people = [...new Set(cellsFor(cells, 'people').flatMap(entriesIn))];
  if (people.length > 0 && !isSameSet(people, item.people)) change.people = people;
  return Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined));
}
