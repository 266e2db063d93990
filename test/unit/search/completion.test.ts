import { expect, test } from 'vitest';
import { completionsAt } from '../../../renderer/search/completion.ts';
import { termLabel } from '../../../renderer/search/term-labels.ts';
import { termsOf } from '../../../shared/query/terms.ts';

const known = {
  keyword: [
    { label: 'Places › New York', key: 'new york', term: 'keyword:"Places|New York"', count: 2 },
    { label: 'Yoga', key: 'yoga', term: 'keyword:Yoga', count: 1 },
  ],
  date: [{ label: '2019 › June', key: 'june', term: 'date:2019-06', count: 1 }],
};

/** `^` is the caret. */
test.each([
  ['beach -ke^', ['beach -keyword:^']],
  ['yo^', ['keyword:Yoga ^', 'keyword:"Places|New York" ^']],
  ['keyword:"new y^', ['keyword:"Places|New York" ^']],
  ['(keyword:"places|n^") a', ['(keyword:"Places|New York"^) a']],
  ['kind:photo|v^', ['kind:photo|video ^']],
  ['date:2019^', ['date:2019-06 ^']],
  ['ke^yword', []],
  ['keyword:Yoga ^', []],
  ['-^', []],
  ['nonsense:^', []],
])('%s is completed as %j', (marked, expected) => {
  const offered = completionsAt(
    marked.replace('^', ''),
    marked.indexOf('^'),
    (field) => known[field] ?? [],
  );
  expect(offered.map(({ text, caret }) => `${text.slice(0, caret)}^${text.slice(caret)}`)).toEqual(
    expected,
  );
});

test.each([
  ['-keyword:"Places|Italy"', 'Not: Places › Italy'],
  ['date:2019-06..2019-08-15', 'Jun 2019 – 15 Aug 2019'],
  ['date:<2000', 'Before 2000'],
  ['rating:>=4', '≥ 4 stars'],
  ['no:gps|altText', 'No position or no alt text'],
  ['folder:"C:\\Photos\\Trip\\"', 'Trip'],
  ['a OR b', 'a OR b'],
])('the chip of %s says %s', (query, label) => {
  expect(termsOf(query).map(termLabel)).toEqual([label]);
});
