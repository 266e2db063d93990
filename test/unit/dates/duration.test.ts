import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDuration, parseDuration, parseSeconds } from '../../../shared/duration.ts';

test.each([
  ['-1h30m', 0, -5400],
  ['+80s', 0, 80],
  ['1y2mo', 14, 0],
  [' − 1d 2H 3min ', 0, -93_780],
  ['1,5h', 0, 5400],
  ['-1:30', 0, -5400],
  ['0.25s', 0, 0.25],
  ['0', 0, 0],
])('"%s" is %i months and %d seconds', (text, months, seconds) => {
  expect(parseDuration(text)).toEqual({ months, milliseconds: seconds * 1000 });
});

test.each(['', '-', '90', '1h-30m', '1m1h', '1.5y', '1 2h', 'soon', '2000y'])(
  '"%s" is refused',
  (text) => {
    expect(() => parseDuration(text)).toThrow(`"${text}" is`);
  },
);

test('months are refused where the length must be fixed', () => {
  expect(parseSeconds('30m')).toBe(1800);
  expect(() => parseSeconds('1mo')).toThrow('no fixed length');
});

test('a formatted duration reads back the same', async () => {
  await fc.assert(
    fc.property(fc.nat(600), fc.nat(2e9), fc.constantFrom(1, -1), (months, ms, sign) => {
      const duration = { months: months * sign + 0, milliseconds: ms * sign + 0 };
      expect(parseDuration(formatDuration(duration))).toEqual(duration);
    }),
    { seed: 5 },
  );
});
