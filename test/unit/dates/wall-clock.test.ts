import * as fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';
import { parseDuration } from '../../../shared/duration.ts';
import { parseTime, shiftClock } from '../../../shared/wall-clock.ts';

test.each([
  ['2020-01-31T10:00:00', '1mo', '2020-02-29T10:00:00'],
  ['2020-02-29T10:00:00.120', '-1y', '2019-02-28T10:00:00.120'],
  ['1962-01-01T00:00:00.123456', '-0.2s', '1961-12-31T23:59:59.923456'],
  ['2020-01-01T00:00:00', '0.5s', '2020-01-01T00:00:00.5'],
  ['9999-12-31T23:59:59', '1s', null],
])('%s shifted by %s is %s', (local, by, expected) => {
  expect(shiftClock(local, parseDuration(by))).toBe(expected);
});

test('a shift agrees with Temporal', async () => {
  const dates = fc.date({
    min: new Date('1900-01-01'),
    max: new Date('2100-01-01'),
    noInvalidDate: true,
  });
  await fc.assert(
    fc.property(
      dates,
      fc.nat(600),
      fc.nat(2e9),
      fc.constantFrom(1, -1),
      (date, months, ms, sign) => {
        const local = date.toISOString().slice(0, 23);
        const duration = { months: months * sign, milliseconds: ms * sign };
        const expected = Temporal.PlainDateTime.from(local).add(duration);
        expect(shiftClock(local, duration)).toBe(expected.toString({ fractionalSecondDigits: 3 }));
      },
    ),
    { seed: 5 },
  );
});

test.each([
  ['1987-06-01T12:00', '1987-06-01T12:00:00', null],
  ['1987:06:01 7:05:30.25+02:00', '1987-06-01T07:05:30.25', '+02:00'],
  [' 1987/6/1 00:00Z', '1987-06-01T00:00:00', '+00:00'],
  ['1987', '1987-01-01T12:00:00', null],
  ['00:10', '2020-01-01T00:10:00', null],
])('"%s" reads as %s', (text, local, offset) => {
  expect(parseTime(text, '2019-12-31T23:50:00')).toEqual({ local, offset });
});

test.each([
  '',
  '12:00',
  '1/6/1987',
  '2019-02-29',
  '2019-13-01',
  '2019-01-01 24:00',
  '2019 12:00',
  '0000',
])('"%s" is refused as a date', (text) => {
  expect(() => parseTime(text)).toThrow(`"${text}" is not`);
});
