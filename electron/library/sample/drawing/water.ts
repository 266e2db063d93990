import type { Canvas, Point } from './canvas.ts';
import { blend, landColour } from './palettes.ts';

function ripples(canvas: Canvas, level: number, count: number, colour: string): void {
  for (let ripple = 0; ripple < count; ripple++) {
    const near = canvas.random() ** 1.8;
    const place: Point = [canvas.random(0, canvas.width), level + near * (canvas.height - level)];
    const length = canvas.random(30, 130) * (0.5 + 1.6 * near);
    canvas.oval(place, length, 0.8 + 3.2 * near, colour, canvas.random(0.06, 0.26));
  }
}

/** Still water that mirrors all that has been drawn. */
export function lake(canvas: Canvas, level: number): void {
  const { palette, width, height } = canvas;
  const deep = blend(palette.sky[0], palette.land[2], 0.55);
  canvas.mirror(level);
  canvas.box(0, level, width, height, canvas.fade(level, height, [deep, 0.15], [deep, 0.6]));
  ripples(canvas, level, 170, palette.sky[1]);
  canvas.oval([width / 2, level], width, 26, canvas.glow(palette.sky[2]), 0.55);
}

/** Open water, glittering under the sun. */
export function sea(canvas: Canvas, level: number, [sunX]: Point): void {
  const { palette, width, height } = canvas;
  const far = blend(palette.sky[1], palette.land[1], 0.35);
  const middle = blend(palette.sky[0], palette.land[1], 0.55);
  canvas.box(
    0,
    level,
    width,
    height,
    canvas.fade(level, height, far, middle, landColour(palette, 0.85)),
  );
  ripples(canvas, level, 420, palette.land[2]);
  ripples(canvas, level, 320, palette.sky[1]);
  if (palette.night) return;
  canvas.oval([sunX, level], 520, height - level, canvas.glow(palette.sky[2]), 0.6);
  for (let glint = 0; glint < 420; glint++) {
    const near = canvas.random() ** 2;
    const aside = (canvas.random(-1, 1) + canvas.random(-1, 1)) * (70 + 170 * near);
    const place: Point = [sunX + aside, level + 2 + near * (height - level)];
    const length = canvas.random(8, 46) * (0.6 + near);
    canvas.oval(
      place,
      length,
      0.9 + 2.4 * near,
      palette.light,
      canvas.random(0.3, 0.9) * (1 - near * 0.7),
    );
  }
}

export function sailingBoat(canvas: Canvas, place: Point, scale: number): void {
  const { palette } = canvas;
  canvas.at(place, scale, () => {
    canvas.oval([0, 6], 110, 14, canvas.glow(palette.land[2]), 0.8);
    canvas.path('M-3 -150Q-22 -70 -58 -20H-3z', blend(palette.light, palette.sky[1], 0.15));
    canvas.path('M4 -138Q42 -80 50 -20H4z', blend(palette.light, palette.land[1], 0.4));
    canvas.stroke('M0 -156V-10', palette.land[2], 2.5);
    canvas.path('M-58 -13H64L44 4H-48z', palette.land[2]);
  });
}
