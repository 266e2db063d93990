import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatKeywordList,
  parseKeywordList,
  withBranches,
} from '../../../electron/library/edits/keywords/keyword-list.ts';
import { editedKeywords } from '../../../electron/library/edits/planners/describing/keywords.ts';
import { normaliseKeyword, splitKeywordList } from '../../../shared/keywords.ts';
import { addKeyword, makePhotos, numbered } from '../../support/batches.ts';
import { found, workspace } from '../../support/workspace.ts';

test.each([
  [' Places | Italy||Rome ', 'Places|Italy|Rome'],
  ['fo\u0308hr', 'föhr'],
  ['two\nlines', 'two lines'],
  ['AC/DC', 'AC/DC'],
  [' | ', ''],
])('the typed keyword %j is stored as %j', (typed, stored) => {
  expect(normaliseKeyword(typed)).toBe(stored);
});

test.each([
  ['sea, sand,sun, sea\n', ['sea', 'sand', 'sun']],
  ['People|Rivera, Sam\r\n007\t1.10; R&D', ['People|Rivera, Sam', '007', '1.10', 'R&D']],
  ['"Rivera, Sam", 12" vinyl, "a"', ['Rivera, Sam', '12" vinyl', 'a']],
  ['山、豆娘', ['山', '豆娘']],
])('the pasted list %j is split into its keywords', (pasted, keywords) => {
  expect(splitKeywordList(pasted)).toEqual(keywords);
});

test.each([
  [{ remove: ['a|b'] }, ['a', 'ab', 'x|b']],
  [{ rename: [{ from: 'a', to: 'x' }] }, ['x', 'x|b', 'x|b|c', 'ab']],
  [
    {
      rename: [
        { from: 'a', to: 'x' },
        { from: 'x', to: 'a' },
      ],
    },
    ['x', 'x|b', 'x|b|c', 'ab', 'a|b'],
  ],
  [{ rename: [{ from: 'a|b', to: 'a|b|c' }] }, ['a', 'a|b|c', 'a|b|c|c', 'ab', 'x|b']],
  [{ remove: ['a'], add: ['a|new'] }, ['ab', 'x|b', 'a|new']],
])('%j acts on whole branches', (edit, keywords) => {
  expect(editedKeywords(['a', 'a|b', 'a|b|c', 'ab', 'x|b'], edit)).toEqual(keywords);
});

const list = '[Places]\n\tFöhr\n\t\t{Feer}\n\t\tWyk\n\tRome, Lazio\n2024\n';
const listed = ['Places', 'Places|Föhr', 'Places|Föhr|Wyk', 'Places|Rome, Lazio', '2024'];

test.each([
  ['Lightroom', list],
  ['an old Mac', list.replaceAll('\n', '\r')],
  ['an editor that indents with spaces', list.replaceAll('\t', '  ')],
  ['a spreadsheet', '[Places]\t\t\r\n\tFöhr\t\r\n\t\t\r\n\t\tWyk\r\n\t"Rome, Lazio"\t\r\n2024\t\t'],
])('a keyword list saved by %s reads the same', (_program, text) => {
  expect(parseKeywordList(text)).toEqual(listed);
});

test('any tree survives being written as a list and read again', async () => {
  const level = fc.string({ unit: fc.constantFrom(...'ab "[]{},é山'), minLength: 1, maxLength: 4 });
  const keyword = fc
    .array(level, { minLength: 1, maxLength: 3 })
    .map((levels) => normaliseKeyword(levels.join('|')));
  const property = fc.property(fc.array(keyword.filter(Boolean)), (keywords) => {
    expect(new Set(parseKeywordList(formatKeywordList(keywords)))).toEqual(withBranches(keywords));
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
});

test('a list is imported, follows the tree, and is exported; what is no list is refused', async () => {
  const { root, open } = workspace();
  const { call } = await open();
  const path = join(root, 'keywords.txt');
  writeFileSync(path, `\uFEFF${list}`, 'utf16le');
  expect(await call('keywords.importList', { path })).toEqual({ listed: 5, added: 5 });
  writeFileSync(path, list, 'latin1');
  expect(await call('keywords.importList', { path })).toEqual({ listed: 5, added: 0 });
  await call('keywords.editVocabulary', { branch: 'Places|Föhr', to: 'Islands' });
  await call('keywords.editVocabulary', { branch: '2024', to: null });
  expect(await call('keywords.exportList', { path })).toBe(4);
  expect(readFileSync(path, 'utf8')).toBe('Islands\n\tWyk\nPlaces\n\tRome, Lazio\n');

  const vocabulary = await call('keywords.vocabulary', {});
  for (const [content, cause] of [
    ['Sea\nname\tcount\n', 'line 2 has several columns'],
    ['Sea\n\x01\x02', 'line 2 is not text'],
    ['\n \n', 'it is empty'],
    ['a\n'.repeat(5_000_001), 'it is over 10 MB'],
  ]) {
    writeFileSync(path, content);
    await expect(call('keywords.importList', { path })).rejects.toThrow(
      `${path} cannot be read as a keyword list: ${cause}`,
    );
  }
  expect(await call('keywords.vocabulary', {})).toEqual(vocabulary);
  await expect(call('keywords.exportList', { path: join(root, 'a.jpg') })).rejects.toThrow('.txt');
});

test('suggestions match without case or accents, and leave out what the selection has', async () => {
  const { photos, scanned } = workspace();
  await makePhotos(photos, numbered(3));
  const library = await scanned();
  const [a, b, c] = found(library).map(({ id }) => id);
  await addKeyword(library, 'Sea', { ids: [a, b] });
  await addKeyword(library, 'Places|Föhr', { ids: [a] });
  await addKeyword(library, 'Sea fog', { ids: [c] });
  const suggest = (text, id) =>
    library.call('keywords.suggest', { text, selection: { ids: [id] } });

  expect(await suggest('FO', b)).toEqual({
    matches: [
      { keyword: 'Places|Föhr', count: 1 },
      { keyword: 'Sea fog', count: 1 },
    ],
    recent: ['Sea fog', 'Places|Föhr'],
    paired: ['Places|Föhr'],
  });
  expect((await suggest('sea', b)).matches).toEqual([{ keyword: 'Sea fog', count: 1 }]);
});
