import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { mistakeIn, parseQuery } from '../../../shared/query/parser.ts';
import { queryFields } from '../../../shared/query/query-fields.ts';
import {
  addTerm,
  hasTerm,
  invertTerm,
  quoteValue,
  removeTerm,
  replaceTerm,
  termFor,
  termsOf,
  toggleTerm,
  withAlbumMoved,
} from '../../../shared/query/terms.ts';

const seeded = { seed: 7, numRuns: 300 };

/** `^` marks where the mistake must be reported. */
test.each([
  ['beach keyword:^"open', 'never closed'],
  ['a ^(b OR c', 'never closed'],
  ['a b^)', 'never opened'],
  ['a ^()', 'missing after "("'],
  ['a ^OR', 'missing after "OR"'],
  ['^OR a', 'missing before "OR"'],
  ['a ^- b', 'right before the term'],
  ['a ^keywrod:x', 'Did you mean keyword:?'],
  ['^constructor:x', 'put it in quotes'],
  ['camera:^ canon', 'needs a value'],
  ['keyword:^""', 'needs a value'],
  ['rating:>=^6', 'from 0 to 5'],
  ['iso:100..^many', 'takes a number'],
  ['focal:^70..24', 'ends before it starts'],
  ['date:^2020..2019-12', 'ends before it starts'],
  ['date:2019..^2019-02-29', 'calendar has no'],
  ['date:^2019-13', 'calendar has no'],
  ['date:^15.06.2019', 'not a date'],
  ['kind:photo|^film', 'photo, video, raw'],
  ['near:^91,0,1km', 'latitude'],
  ['near:1,2,^far', 'distance'],
  ['area:^1,2,3', 'south,west,north,east'],
  ['area:^5,0,4,1', 'south edge'],
  ['id:1,^x', 'whole numbers'],
])('the mistake in %s is named at its place', (marked, words) => {
  expect(mistakeIn(marked.replace('^', ''))).toEqual({
    message: expect.stringContaining(words),
    position: marked.indexOf('^'),
  });
});

test.each(
  [
    ['x'.repeat(100_001), 'characters'],
    ['a '.repeat(501), 'terms'],
    ['('.repeat(50_000), 'nests'],
    [`${'-'.repeat(50_000)}a`, 'nests'],
  ].map(([query, limit]) => ({ query, limit })),
)('a query past the limit ($limit) is refused', ({ query, limit }) => {
  expect(mistakeIn(query).message).toContain(limit);
});

test('every example in the help is a sound query', () => {
  for (const { example } of Object.values(queryFields)) expect(mistakeIn(example)).toBeNull();
});

test('any text is either a query or a mistake inside that text', async () => {
  const fields = Object.keys(queryFields).map((field) => `${field}:`);
  const pieces = [...fields, ...'()"-=<>|,* 1é', ' OR ', ' AND ', 'NOT ', '..', '2019-06', 'raw'];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(''));
  const property = fc.property(texts, (text) => {
    const { position = 0 } = mistakeIn(text) ?? {};
    expect(position).toBeGreaterThanOrEqual(0);
    expect(position).toBeLessThanOrEqual(text.length);
    for (const term of termsOf(text)) expect(mistakeIn(term.text)).toBeNull();
  });
  await fc.assert(property, { ...seeded, numRuns: 3000 });
});

test('any value comes back from its quoting as it was, and never as a pattern', async () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'"\\ ()-*=:|a', 'OR') });
  const values = fc.oneof(awkward, fc.string({ unit: 'grapheme' })).filter((text) => text.trim());
  const property = fc.property(values, fc.boolean(), (value, exact) => {
    const { condition } = parseQuery(termFor('keyword', value, { exact }));
    expect(condition).toMatchObject({ field: 'keyword', value, exact });
    expect(condition.quoted || !value.includes('*')).toBe(true);
    expect(parseQuery(quoteValue(value)).condition).toEqual({ field: 'text', text: value });
  });
  await fc.assert(property, seeded);
});

const words = ['a', 'b', 'c'];
/** A query's text beside its meaning, worked out without the parser. */
const { expression } = fc.letrec((tie) => {
  const operand = tie('expression').map(({ text, holds, loose }) => ({
    holds,
    text: loose ? `(${text})` : text,
  }));
  return {
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...words).map((text) => ({ text, holds: (held) => held.includes(text) })),
      tie('expression').map(({ text, holds }) => ({
        text: `-(${text})`,
        holds: (held) => !holds(held),
      })),
      fc.tuple(operand, operand).map(([x, y]) => ({
        text: `${x.text} ${y.text}`,
        holds: (held) => x.holds(held) && y.holds(held),
      })),
      fc.tuple(tie('expression'), tie('expression')).map(([x, y]) => ({
        text: `${x.text} OR ${y.text}`,
        loose: true,
        holds: (held) => x.holds(held) || y.holds(held),
      })),
    ),
  };
});

function holds(query, held) {
  if (query.type === 'term') return held.includes(query.condition.text);
  if (query.type === 'not') return !holds(query.part, held);
  return query.parts[query.type === 'and' ? 'every' : 'some']((part) => holds(part, held));
}

test('AND binds closer than OR, and adding or inverting a term means just that', async () => {
  const property = fc.property(expression, expression, fc.subarray(words), (x, y, held) => {
    const finds = (text) => holds(parseQuery(text), held);
    expect(finds(x.text)).toBe(x.holds(held));
    expect(finds(addTerm(x.text, y.text))).toBe(x.holds(held) && y.holds(held));
    expect(hasTerm(addTerm(x.text, y.text), y.text)).toBe(true);
    const [{ text }] = termsOf(x.text);
    expect(finds(invertTerm(text, text))).toBe(!finds(text));
  });
  await fc.assert(property, seeded);
});

test('terms are told apart by meaning, not by spelling', () => {
  expect(toggleTerm('Keyword:"Föhr" beach', 'keyword:fohr')).toBe('beach');
  expect(toggleTerm('-keyword:x', 'keyword:x')).toBe('-keyword:x keyword:x');
  expect(removeTerm('(a OR b) c', 'a OR b')).toBe('c');
  expect(hasTerm('keyword:"a*"', 'keyword:a*')).toBe(false);
});

test('replacing a field keeps the other terms, and what is left out', () => {
  expect(replaceTerm('date:2019 a -date:2019-06', 'date', 'date:2020')).toBe(
    'a -date:2019-06 date:2020',
  );
  expect(replaceTerm('area:1,2,3,4 a', 'area', null)).toBe('a');
});

test('a term with a mistake is refused rather than dropped', () => {
  expect(() => addTerm('a', 'rating:9')).toThrow('from 0 to 5');
});

test('a query follows an album that moves, with those inside it', () => {
  expect(
    withAlbumMoved('(album:trips OR album:="Trips|Rome") album:Trips2', 'Trips', 'Old|Trips'),
  ).toBe('(album:"Old|Trips" OR album:="Old|Trips|Rome") album:Trips2');
});
