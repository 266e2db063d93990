import { expect, test } from 'vitest';
import { fitted, Framing } from '../../../renderer/loupe/zoom.ts';
import { turned, turnsBetween } from '../../../shared/orientation.ts';

const frame = { width: 800, height: 800 };
const framing = new Framing({ width: 4000, height: 2000 }, frame);

test('a fitted picture is whole and centred, and a small one is not enlarged', () => {
  expect(framing.boxOf(fitted)).toEqual({ left: 0, top: 200, width: 800, height: 400 });
  expect(new Framing({ width: 100, height: 50 }, frame).boxOf(fitted).width).toBe(100);
});

test('zooming to 100% keeps the point that was clicked under the pointer', () => {
  const zoom = framing.toggled(fitted, { x: 200, y: 350 });
  const { left, top, width, height } = framing.boxOf(zoom);
  expect(width).toBe(4000);
  expect((200 - left) / width).toBeCloseTo(200 / 800);
  expect((350 - top) / height).toBeCloseTo(150 / 400);
  expect(framing.toggled(zoom)).toEqual(fitted);
});

test('panning stops at the edges, and zooming out stops at the fit', () => {
  const zoom = framing.panned(framing.toggled(fitted), { x: 9999, y: -9999 });
  expect(framing.boxOf(zoom)).toMatchObject({ left: 0, top: -1200 });
  expect(framing.zoomed(zoom, 0.1)).toEqual(fitted);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('turns from orientation %i are counted back', (from) => {
  expect(turnsBetween(from, turned(from, 'right'))).toBe(1);
  expect(turnsBetween(from, turned(from, 'left'))).toBe(3);
});
