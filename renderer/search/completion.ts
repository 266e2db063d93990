import { Failure } from '../../shared/failure.ts';
import { fold } from '../../shared/query/folding.ts';
import { isQueryField, queryFields } from '../../shared/query/query-fields.ts';
import type { QueryField } from '../../shared/query/syntax.ts';
import { tokenise, type WordToken } from '../../shared/query/tokens.ts';

/** Something in the library that a term can name. */
export interface KnownValue {
  /** With its levels: `Places › Italy`. */
  label: string;
  /** Its last level, folded. */
  key: string;
  term: string;
  count: number;
}

interface Completion {
  label: string;
  detail?: string;
  field: QueryField;
  /** The whole query once it is picked, and where the caret goes. */
  text: string;
  caret: number;
}

type Offer = Pick<Completion, 'label' | 'detail' | 'field'> & { term: string };
type ValuesOf = (field: QueryField) => readonly KnownValue[];

const mostOffers = 10;
/** Whose values are offered for a word that names no field. */
const fieldsOfPlainWords: QueryField[] = [
  'keyword',
  'person',
  'place',
  'album',
  'camera',
  'folder',
];

/** The word that ends at the caret, even if its quote is still open. */
function wordAt(text: string, caret: number): WordToken | null {
  const before = text.slice(0, caret);
  const isQuoteOpen = before.split('"').length % 2 === 0;
  const closed = isQuoteOpen && text[caret] === '"';
  if (/[^\s)]/.test(text.charAt(caret + Number(closed)))) return null;
  try {
    const word = tokenise(isQuoteOpen ? `${before}"` : before).at(-1);
    if (word?.type !== 'word' || word.end < caret) return null;
    return { ...word, end: caret + Number(closed) };
  } catch (error) {
    if (error instanceof Failure) return null;
    throw error;
  }
}

/** Names that begin with the typed text come first, then those with a word that does. */
function valueOffers(fields: QueryField[], typed: string, valuesOf: ValuesOf): Offer[] {
  const wanted = fold(typed);
  const isPath = wanted.includes('|');
  function rankOf({ key, label, term }: KnownValue, field: QueryField): number {
    if (field === 'date') return Number(term.startsWith(`date:${wanted}`));
    if (isPath) return Number(fold(label).replaceAll(' › ', '|').includes(wanted));
    if (key.startsWith(wanted)) return 2;
    return Number(fields.length === 1 ? key.includes(wanted) : key.includes(` ${wanted}`));
  }
  return fields
    .flatMap((field) =>
      valuesOf(field).map((value) => ({ value, field, rank: rankOf(value, field) })),
    )
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank || b.value.count - a.value.count)
    .slice(0, mostOffers)
    .map(({ value: { label, term, count }, field }) => {
      const kind = fields.length > 1 ? `${field} · ` : '';
      return { label, field, term, detail: kind + count.toLocaleString('en') };
    });
}

function choiceOffers(field: QueryField, typed: string, choices: readonly string[]): Offer[] {
  const earlier = typed.slice(0, typed.lastIndexOf('|') + 1);
  const last = typed.slice(earlier.length).toLowerCase();
  return choices
    .filter((choice) => choice.toLowerCase().startsWith(last))
    .map((choice) => ({ label: choice, field, term: `${field}:${earlier}${choice}` }));
}

function offersFor({ field, value, quoted }: WordToken, valuesOf: ValuesOf): Offer[] {
  if (field !== null) {
    const name = field.toLowerCase();
    if (!isQueryField(name)) return [];
    const { choices } = queryFields[name];
    return choices ? choiceOffers(name, value, choices) : valueOffers([name], value, valuesOf);
  }
  const filters = Object.keys(queryFields)
    .filter(isQueryField)
    .filter((name) => !quoted && name.startsWith(value.toLowerCase()))
    .map((name) => ({
      label: `${name}:`,
      field: name,
      term: `${name}:`,
      detail: queryFields[name].summary,
    }));
  return [
    ...filters,
    ...(value.length > 1 ? valueOffers(fieldsOfPlainWords, value, valuesOf) : []),
  ];
}

/** The ways to finish the word before the caret. */
export function completionsAt(text: string, caret: number, valuesOf: ValuesOf): Completion[] {
  const word = wordAt(text, caret);
  if (!word) return [];
  const after = text.slice(word.end);
  return offersFor(word, valuesOf)
    .slice(0, mostOffers)
    .map(({ term, ...offer }) => {
      const gap = term.endsWith(':') || after !== '' ? '' : ' ';
      const before = text.slice(0, word.start) + term + gap;
      return { ...offer, text: before + after, caret: before.length };
    });
}
