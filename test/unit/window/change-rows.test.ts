import { expect, test } from 'vitest';
import { restText, rowLines } from '../../../renderer/batch/row-lines.ts';
import { exposureText, timeOrigin } from '../../../renderer/inspector/fact-text.ts';

test.each([
  ['/p/a.jpg', '/p/b.jpg', 'a.jpg', 'b.jpg'],
  ['/p/a.jpg', '/p/2019/06/a.jpg', 'a.jpg', '2019/06/a.jpg'],
  ['/card/DCIM/100/a.jpg', '/p/a.jpg', '…/100/a.jpg', 'p/a.jpg'],
  ['C:\\p\\old\\a.jpg', 'C:\\p\\new\\a.jpg', 'old/a.jpg', 'new/a.jpg'],
])('a move from %s to %s shows only what differs', (from, to, before, after) => {
  expect(rowLines({ kind: 'move', moves: [{ from, to }] })).toMatchObject([{ before, after }]);
});

test('the keywords that change come before those that stay', () => {
  const effect = {
    kind: 'write',
    before: { keywords: ['A|Kept', 'Old'] },
    after: { keywords: ['A|Kept', 'B|New'] },
  };
  expect(rowLines(effect)).toEqual([
    { label: 'Keywords', before: 'Old; Kept', after: 'B › New; Kept' },
  ]);
});

test('what a row has no room for is named', () => {
  const lines = ['', '', 'City', 'Country'].map((label) => ({ label }));
  expect(restText(lines)).toBe('Also: 2 more files, City, Country');
});

test('the inspector words a time and an exposure as a photographer would', () => {
  expect(timeOrigin({ source: 'exif', offset: '+01:00', offsetSource: 'position' })).toBe(
    'From EXIF · UTC+01:00, inferred from the position',
  );
  expect(timeOrigin({ source: 'name', offset: null, offsetSource: null })).toBe(
    'From the file name · no zone',
  );
  expect(exposureText({ focal: 4.15, aperture: 2.2, exposure: 0.004, iso: null })).toBe(
    '4.2 mm · ƒ/2.2 · 1/250 s',
  );
});
