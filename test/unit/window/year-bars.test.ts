import { expect, test } from 'vitest';
import { withEmptyYears } from '../../../renderer/health/year-bars.ts';

const axisOf = (...years) =>
  withEmptyYears(years.map((value) => ({ value }))).map((year) => year.value ?? year);

test('years without photos keep their place on the axis', () => {
  expect(axisOf('2023', '2019', '2022')).toEqual(['2019', 2020, 2021, '2022', '2023']);
});

test('a wild date leaves one empty place, not a century of them', () => {
  expect(axisOf('1904', '2020')).toEqual(['1904', 1905, '2020']);
});
