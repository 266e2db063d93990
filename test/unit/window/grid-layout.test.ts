import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { GridLayout } from '../../../renderer/grid/grid-layout.ts';
import { yearMarks } from '../../../renderer/grid/year-marks.ts';
import { ScrollMap } from '../../../renderer/ui/scroll-map.ts';

const sectionsOf = (counts) => counts.map((count, index) => ({ key: `${2020 - index}-01`, count }));
const fourColumns = (counts) => new GridLayout(sectionsOf(counts), 700, 160);

const layouts = fc
  .tuple(
    fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 12 }),
    fc.integer({ min: 0, max: 2600 }),
    fc.integer({ min: 120, max: 400 }),
  )
  .map(([counts, width, size]) => new GridLayout(sectionsOf(counts), width, size));

test('every item has a place of its own inside the grid, and is found there', async () => {
  const holds = (layout) => {
    const places = Array.from({ length: layout.total }, (_, index) => layout.placeOf(index));
    expect(new Set(places.map(({ left, top }) => `${left} ${top}`)).size).toBe(layout.total);
    expect(places.map(({ top, column }) => layout.indexAt(top, column))).toEqual([
      ...places.keys(),
    ]);
    expect(places.at(-1).top + layout.tileHeight).toBeLessThan(layout.height);
  };
  await fc.assert(fc.property(layouts, holds), { seed: 1 });
});

test('a stretch of the grid lists every item that shows in it', async () => {
  const holds = (layout, share) => {
    const top = share * layout.height;
    const { start, end } = layout.spanBetween(top, top + 600);
    const showing = [...Array(layout.total).keys()].filter((index) => {
      const place = layout.placeOf(index);
      return place.top + layout.tileHeight > top && place.top < top + 600;
    });
    expect(showing.filter((index) => index < start || index >= end)).toEqual([]);
    expect(end - start).toBeLessThanOrEqual(showing.length + 2 * layout.columns);
  };
  const shares = fc.double({ min: 0, max: 1, noNaN: true });
  await fc.assert(fc.property(layouts, shares, holds), { seed: 2 });
});

test('small months share a row, and a month never starts in a row that it cannot finish', () => {
  const { bands } = fourColumns([1, 2, 2, 5, 1]);
  expect(bands.map(({ headings }) => headings.map(({ column }) => column))).toEqual([
    [0, 1],
    [0],
    [0],
    [0],
  ]);
});

test.each([
  ['down to the same column', 1, 1, 5],
  ['down to the end of a shorter row', 3, 1, 5],
  ['down into the next month', 5, 1, 7],
  ['up into the month before', 9, -1, 5],
  ['nowhere from the top', 2, -1, 2],
  ['nowhere from the bottom', 7, 1, 7],
])('an arrow key leads %s', (_, from, direction, to) => {
  expect(fourColumns([6, 4]).neighbour(from, direction)).toBe(to);
});

test('an empty result has nothing to draw', () => {
  expect(fourColumns([]).spanBetween(0, 800)).toEqual({ start: 0, end: 0 });
});

test('both ends of a million items in one column are reached by an element that a browser allows', () => {
  const layout = new GridLayout([{ key: 'all', count: 1_000_000 }], 430, 400);
  const map = new ScrollMap(layout.height, 700);
  const shownAt = (scrollTop) => {
    const top = map.positionAt(scrollTop);
    return layout.spanBetween(top, top + 700);
  };
  expect(map.elementHeight * 4).toBeLessThan(2 ** 25);
  expect(shownAt(0).start).toBe(0);
  expect(shownAt(map.elementHeight - 700).end).toBe(1_000_000);
  expect(shownAt(4_000_001).start).toBeLessThan(shownAt(4_000_000).end);
});

test('years are marked where they begin, and never on top of each other', () => {
  const marks = yearMarks(fourColumns([4000, 4, 4, 4000]), 600);
  expect(marks.map(({ year }) => year)).toEqual(['2020', '2019']);
  expect(marks[1].y).toBeCloseTo(300, -1);
});
