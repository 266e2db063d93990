import type { FacetValue } from '../../shared/api/browse.ts';

/** One wild date must not squeeze the other years out of the chart. */
const longestGap = 25;

/** The years in order, with a bare number for each one between them that has no photos. */
export function withEmptyYears(values: FacetValue[]): (FacetValue | number)[] {
  const years = values.toSorted((a, b) => a.value.localeCompare(b.value));
  return years.flatMap((year, index) => {
    const first = Number(year.value) + 1;
    const gap = Number(years[index + 1]?.value ?? first) - first;
    const length = gap > longestGap ? 1 : gap;
    return [year, ...Array.from({ length }, (_, step) => first + step)];
  });
}
