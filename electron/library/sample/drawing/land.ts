import { outline, type Canvas, type Point } from './canvas.ts';
import { blend, landColour } from './palettes.ts';

export type Skyline = (x: number) => number;

function below(canvas: Canvas, edge: Point[]): Point[] {
  return [...edge, [canvas.width + 4, canvas.height], [0, canvas.height]];
}

/** The fill of land whose foot is lost in haze. */
function hazyFill(canvas: Canvas, nearness: number, top: number, depth: number): string {
  const colour = landColour(canvas.palette, nearness);
  const haze = blend(canvas.palette.sky[2], canvas.palette.land[0], 0.3 + 0.7 * nearness);
  return canvas.fade(top, top + depth, colour, blend(colour, haze, 0.75 * (1 - nearness ** 3)));
}

export function ground(canvas: Canvas, line: Skyline, fill: string): void {
  canvas.shape(below(canvas, canvas.across(line)), fill);
}

export function ridge(canvas: Canvas, level: number, relief: number, nearness: number): Skyline {
  const noise = canvas.noise(380 + 380 * nearness, 7);
  const line = (x: number) => level + noise(x) * relief;
  ground(canvas, line, hazyFill(canvas, nearness, level - relief, relief + canvas.height * 0.2));
  return line;
}

/** A mountain with a lit and a shaded face, and snow on both. */
function peak(canvas: Canvas, summit: Point, foot: number, nearness: number): void {
  const { palette } = canvas;
  const [x, top] = summit;
  const rise = foot - top;
  const left = canvas.crag([x - rise * canvas.random(1.2, 1.7), foot + 60], summit, 0.11);
  const right = canvas.crag(summit, [x + rise * canvas.random(1.2, 1.7), foot + 60], 0.11);
  const spine = canvas.crag(summit, [x + rise * canvas.random(-0.25, 0.35), foot + 60], 0.22);
  const whole = [...left, ...right];
  const rock = blend(landColour(palette, nearness), palette.sky[0], 0.3);
  const haze = blend(palette.sky[2], palette.land[0], 0.6);
  const [ragged, streaks] = [canvas.noise(rise / 4, 2), canvas.noise(rise / 22, 3)];
  const snowline = canvas.across(
    (at) => top + rise * (0.42 + 0.09 * ragged(at) + 0.07 * streaks(at)),
  );
  canvas.within(whole, () => {
    canvas.shape(whole, blend(rock, palette.light, 0.2));
    canvas.shape(
      [...snowline, [canvas.width, 0], [0, 0]],
      blend(palette.light, palette.sky[2], 0.3),
    );
    const shade = blend(palette.sky[0], palette.land[2], 0.4);
    canvas.shape(
      [...spine, [x + 3 * rise, foot + 60], [x + 3 * rise, top - 50], [x, top - 50]],
      shade,
      0.52,
    );
    for (const start of left.filter((_, index) => index % 9 === 3)) {
      const end: Point = [
        start[0] + rise * canvas.random(-0.12, 0.1),
        start[1] + rise * canvas.random(0.25, 0.5),
      ];
      const side: Point = [start[0] + rise * 0.07, (start[1] + end[1]) / 2];
      canvas.shape(
        [...canvas.crag(start, end, 0.16, 4), ...canvas.crag(end, side, 0.2, 3)],
        shade,
        0.3,
      );
    }
    canvas.shape(whole, canvas.fade(top + rise * 0.35, foot + 30, [haze, 0], [haze, 0.95]));
  });
}

export function peaks(canvas: Canvas, foot: number, rise: number): void {
  const main = canvas.random(0.35, 0.65) * canvas.width;
  for (const [aside, share] of [
    [-1.9, 0.55],
    [2, 0.6],
    [1, 0.75],
    [-0.95, 0.7],
    [0, 1],
  ] as const) {
    const summit: Point = [
      main + aside * rise * 0.9,
      foot - rise * share * canvas.random(0.9, 1.05),
    ];
    peak(canvas, summit, foot, share * 0.5);
  }
}

function pineOutline(canvas: Canvas, [x, y]: Point, height: number): string {
  const tiers = Math.round(Math.min(22, 4 + height / 18));
  const side = (direction: number) =>
    Array.from({ length: tiers }, (_, tier): Point[] => {
      const down = (tier + 1) / tiers;
      const reach = direction * height * 0.2 * down * canvas.random(0.72, 1.15);
      const level = y - height * (1 - 0.93 * down);
      return [
        [x + reach, level],
        [x + reach * 0.4, level - (height / tiers) * 0.25],
      ];
    }).flat();
  const foot = y + height * 0.15;
  const trunk: Point[] = [
    [x + height * 0.02, foot],
    [x - height * 0.02, foot],
  ];
  return `${outline([[x, y - height], ...side(1), ...trunk, ...side(-1).reverse()])}z`;
}

/** `heightAt` may be 0 or less, for a clearing. */
export function pines(canvas: Canvas, line: Skyline, heightAt: Skyline, fill: string): void {
  let trees = '';
  for (let x = -20; x < canvas.width + 40;) {
    const height = heightAt(x) * canvas.random(0.55, 1.15);
    if (height > 8) trees += pineOutline(canvas, [x, line(x) + height * 0.1], height);
    x += Math.max(5, height * canvas.random(0.12, 0.36));
  }
  canvas.path(trees, fill);
}

export function woodedRidge(canvas: Canvas, level: number, tree: number, nearness: number): void {
  const [noise, clumps] = [canvas.noise(750, 3), canvas.noise(260, 2)];
  const line = (x: number) => level + noise(x) * 75;
  const fill = hazyFill(canvas, nearness, level - 60 - tree / 2, canvas.height * 0.24 + tree / 2);
  ground(canvas, line, fill);
  pines(canvas, line, (x) => tree * (1 + 0.35 * clumps(x)), fill);
}

/** A dark bank at one side, whose trees frame the view. */
export function bank(canvas: Canvas, tree: number): void {
  const { width, height, palette } = canvas;
  const onLeft = canvas.random() < 0.5;
  const inward = (x: number) => (onLeft ? x : width - x) / width;
  const noise = canvas.noise(200, 5);
  const line = (x: number) => height * (0.89 + 0.45 * inward(x) ** 2) + noise(x) * 14;
  ground(canvas, line, palette.land[2]);
  pines(canvas, line, (x) => tree * (1 - inward(x) * 3.1), palette.land[2]);
}

/** Each crest casts a shadow that curves down towards the viewer. */
export function dune(canvas: Canvas, level: number, nearness: number): Skyline {
  const { palette, width } = canvas;
  const crest = canvas.random(0.1, 0.9) * width;
  const [rise, spread] = [70 + 150 * nearness, 330 + 480 * nearness];
  const swell = canvas.noise(700, 1);
  const line = (x: number) =>
    level + swell(x) * 35 - rise * Math.exp(-(Math.hypot(x - crest, 25) / spread) * 1.3);
  const sand = blend(landColour(palette, nearness * 0.6), palette.light, 0.12);
  const shade = blend(palette.land[2], palette.sky[0], 0.25);
  const body = below(canvas, canvas.across(line));
  const top = line(crest);
  canvas.shape(
    body,
    canvas.fade(
      top,
      level + 240,
      blend(sand, palette.light, 0.25),
      sand,
      landColour(palette, 0.2 + nearness * 0.55),
    ),
  );
  canvas.within(body, () => {
    const curve = `c${spread * 0.4} ${rise * 0.7} ${-spread * 0.55} ${rise * 0.9} ${spread * 0.1} ${rise * 2.6}`;
    const fill = canvas.fade(top, top + rise * 2.6, shade, [shade, 0.8], [shade, 0]);
    canvas.path(
      `M${crest} ${top - 99}v99${curve}H${width}V${top - 99}z`,
      fill,
      0.3 + 0.55 * nearness,
    );
  });
  return line;
}

/** A rounded field in rows, with cypresses along its brow. */
export function field(canvas: Canvas, level: number, nearness: number): Skyline {
  const { palette, width, height } = canvas;
  const noise = canvas.noise(700, 1);
  const slope = canvas.random(-0.12, 0.12);
  const line = (x: number) => level + noise(x) * 70 + (x - width / 2) * slope;
  const colour = landColour(palette, nearness * 0.8);
  const dark = landColour(palette, Math.min(1, nearness * 0.7 + 0.35));
  const first = canvas.random(0.05, 0.75) * width;
  for (let tree = 0, x = first; tree < 6; tree++, x += canvas.random(25, 75) * (0.4 + nearness)) {
    const cypress = 'M0 -100C9 -75 16 -25 7 8H-7C-16 -25 -9 -75 0 -100';
    canvas.at([x, line(x)], canvas.random(0.7, 1.1) * (0.3 + 1.5 * nearness ** 2), () =>
      canvas.path(cypress, dark),
    );
  }
  const body = below(canvas, canvas.across(line));
  const lit = blend(colour, palette.light, 0.4);
  canvas.shape(body, canvas.fade(level - 90, level + 260, lit, colour, dark));
  const origin = canvas.random(0.2, 0.8) * width;
  let rows = '';
  for (let row = -26; row <= 26; row++) {
    rows += `M${origin + row * 34} ${level - 180}Q${origin + row * 70 + 160} ${level + 40} ${origin + row * 190} ${height + 200}`;
  }
  if (nearness > 0.4) canvas.within(body, () => canvas.stroke(rows, dark, 16 * nearness, 0.2));
  return line;
}
