import { fold } from './folding.ts';
import { mistakeIn, parseQuery } from './parser.ts';
import type { Condition, Query, QueryField } from './syntax.ts';
import { tokenise } from './tokens.ts';

/** One of the parts that a query ANDs. */
export interface Term {
  /** As typed, with its `-`. */
  text: string;
  negated: boolean;
  /** Null for a group in brackets, or alternatives joined by OR. */
  condition: Condition | null;
}

/** A value as a query must spell it to mean just that text. */
export function quoteValue(value: string): string {
  const isPlain = /^[\p{L}\p{N}_.][\p{L}\p{N}_.,-]*$/u.test(value) && !/^(OR|AND|NOT)$/.test(value);
  return isPlain ? value : `"${value.replaceAll('"', '""')}"`;
}

/** `keyword:"Places|Italy"`; with `exact`, `camera:="Canon EOS 5D"`. */
export function termFor(field: QueryField, value: string, { exact = false } = {}): string {
  return `${field}:${exact ? '=' : ''}${quoteValue(value)}`;
}

function conjuncts(query: Query): Query[] {
  return query.type === 'and' ? query.parts.flatMap(conjuncts) : [query];
}

/** None for a query with a mistake in it, so the functions below start such a query afresh. */
export function termsOf(query: string): Term[] {
  if (mistakeIn(query)) return [];
  return conjuncts(parseQuery(query)).map((part) => {
    const inner = part.type === 'not' ? part.part : part;
    return {
      text: query.slice(part.start, part.end),
      negated: part.type === 'not',
      condition: inner.type === 'term' ? inner.condition : null,
    };
  });
}

/** The same for two spellings of one term. */
function meaningOf({ text }: Term): string {
  function shape(query: Query): unknown {
    if (query.type === 'not') return { not: shape(query.part) };
    if (query.type !== 'term') return { [query.type]: query.parts.map(shape) };
    const { condition } = query;
    if (!('quoted' in condition)) return condition;
    return { ...condition, quoted: condition.quoted && condition.value.includes('*') };
  }
  return fold(JSON.stringify(shape(parseQuery(text))));
}

function isBareOr(text: string): boolean {
  const query = parseQuery(text);
  return query.type === 'or' && query.parts[0]?.start === query.start;
}

function join(terms: Term[]): string {
  const needsBrackets = ({ text }: Term) => terms.length > 1 && isBareOr(text);
  return terms.map((term) => (needsBrackets(term) ? `(${term.text})` : term.text)).join(' ');
}

function without(terms: Term[], unwanted: Term[]): Term[] {
  const meanings = new Set(unwanted.map(meaningOf));
  return terms.filter((term) => !meanings.has(meaningOf(term)));
}

/** Unlike the query that it joins, a term with a mistake must not pass for "everything". */
function checked(term: string): Term[] {
  parseQuery(term);
  return termsOf(term);
}

export function hasTerm(query: string, term: string): boolean {
  const wanted = termsOf(term);
  return wanted.length > 0 && without(wanted, termsOf(query)).length === 0;
}

/** Narrows a query by a term, or by a whole other query. */
export function addTerm(query: string, term: string): string {
  const terms = termsOf(query);
  return join([...terms, ...without(checked(term), terms)]);
}

export function removeTerm(query: string, term: string): string {
  return join(without(termsOf(query), termsOf(term)));
}

export function toggleTerm(query: string, term: string): string {
  return hasTerm(query, term) ? removeTerm(query, term) : addTerm(query, term);
}

/** Makes one of the query's terms find everything that it did not. */
export function invertTerm(query: string, term: string): string {
  const inverse = ({ text, negated }: Term) => {
    if (negated && /^(-|NOT\b)/.test(text)) return text.replace(/^(-|NOT)\s*/, '');
    return isBareOr(text) ? `-(${text})` : `-${text}`;
  };
  return join(termsOf(query).flatMap((old) => (old.text === term ? termsOf(inverse(old)) : [old])));
}

/** Puts `term` in place of the query's terms of one field; null only removes them. Negated ones stay. */
export function replaceTerm(query: string, field: QueryField, term: string | null): string {
  const kept = termsOf(query).filter((old) => old.negated || old.condition?.field !== field);
  return addTerm(join(kept), term ?? '');
}

/** Makes a query's terms follow an album that was renamed or moved from one path to another. */
export function withAlbumMoved(query: string, from: string, to: string): string {
  if (mistakeIn(query)) return query;
  const depth = from.split('|').length;
  return tokenise(query).reduceRight((text, token) => {
    if (token.type !== 'word' || token.field?.toLowerCase() !== 'album') return text;
    const levels = token.value.split('|');
    if (fold(levels.slice(0, depth).join('|')) !== fold(from)) return text;
    const term = termFor('album', [to, ...levels.slice(depth)].join('|'), token);
    return text.slice(0, token.start) + term + text.slice(token.end);
  }, query);
}
