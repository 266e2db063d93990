import type { GridLayout } from './grid-layout.ts';

const leastSpacing = 20;

/** Where on a track each year begins, leaving out those that would overlap the one before. */
export function yearMarks(layout: GridLayout, trackHeight: number) {
  const marks: { year: string; y: number }[] = [];
  let lastYear = '';
  for (const { top, headings } of layout.bands) {
    for (const { key } of headings) {
      const year = key.slice(0, 4);
      const y = (top / layout.height) * trackHeight;
      const isClear = y - (marks.at(-1)?.y ?? -Infinity) >= leastSpacing;
      if (year !== lastYear && isClear) marks.push({ year, y });
      lastYear = year;
    }
  }
  return marks;
}
