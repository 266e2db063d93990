import type { Canvas, Point } from './canvas.ts';
import { blend } from './palettes.ts';

function stars(canvas: Canvas, horizon: number): void {
  const { width } = canvas;
  const lean = canvas.random(0.35, 0.6);
  const galaxyAt = (y: number) => width * 0.32 + (horizon - y) * lean;
  const glows = [canvas.glow('#8f9ff0'), canvas.glow('#e6b8dc')];
  for (let cloud = 0; cloud < 26; cloud++) {
    const y = canvas.random(0, horizon);
    const size = canvas.random(120, 330);
    canvas.oval(
      [galaxyAt(y) + canvas.random(-70, 70), y],
      size,
      size,
      glows[cloud % 2] ?? '',
      0.15,
    );
  }
  for (let star = 0; star < 1300; star++) {
    const y = canvas.random(0, horizon);
    const inGalaxy = galaxyAt(y) + canvas.random(-130, 130) + canvas.random(-130, 130);
    const size = 0.8 + canvas.random() ** 9 * 3;
    const x = star % 2 ? canvas.random(0, width) : inGalaxy;
    canvas.oval([x, y], size, size, '#ffffff', canvas.random(0.4, 1) * (1 - (y / horizon) ** 3));
  }
}

function clouds(canvas: Canvas, horizon: number): void {
  const { palette, width } = canvas;
  const lit = canvas.glow(blend(palette.light, palette.sky[2], 0.5));
  const shaded = canvas.glow(blend(palette.sky[0], palette.sky[1], 0.35));
  for (let bank = 0; bank < 7; bank++) {
    const [x, y] = [canvas.random(0, width), canvas.random(0.1, 0.8) * horizon];
    const size = 1.25 - y / horizon;
    for (let wisp = 0; wisp < 14; wisp++) {
      const aside = canvas.random(-330, 330);
      const middle: Point = [x + aside, y + canvas.random(-45, 45) * size - aside * 0.05];
      const [across, down] = [canvas.random(140, 420), canvas.random(10, 42) * size];
      canvas.oval(middle, across, down, wisp < 3 ? shaded : lit, canvas.random(0.25, 0.6));
    }
  }
}

/** Returns where the sun stands. `elevation` is its height, as a share of the sky's. */
export function sky(canvas: Canvas, horizon: number, elevation: number): Point {
  const { palette, width, height } = canvas;
  const sun: Point = [canvas.random(0.25, 0.75) * width, horizon * (1 - elevation)];
  canvas.box(0, 0, width, height, canvas.fade(0, horizon, ...palette.sky));
  if (palette.night) {
    stars(canvas, horizon);
    return sun;
  }
  canvas.oval(sun, 1000, 620, canvas.glow(palette.sky[2]), 0.8);
  clouds(canvas, horizon);
  const radius = 85 - 75 * elevation;
  canvas.oval(sun, radius * 5, radius * 5, canvas.glow(palette.light), 0.9);
  canvas.oval(sun, radius, radius, blend(palette.light, '#ffffff', 0.5));
  return sun;
}

export function aurora(canvas: Canvas, horizon: number): void {
  for (const level of [0.42, 0.68]) {
    const hem = canvas.noise(620, 2);
    const strength = canvas.noise(170, 5);
    const slope = canvas.random(-0.22, 0.22);
    const ray = canvas.fade(
      -1,
      0.1,
      ['#b44fe0', 0],
      ['#7a6cf0', 0.18],
      ['#2fd0c0', 0.36],
      ['#3df5a5', 0.66],
      '#a5ffc4',
      ['#3df5a5', 0],
    );
    for (let x = -10; x < canvas.width; x += 4) {
      const y = horizon * level + hem(x) * 120 + (x - canvas.width / 2) * slope;
      const opacity = Math.max(0.03, 0.24 + 0.17 * strength(x));
      canvas.group(
        `transform="translate(${x} ${y}) scale(1 ${380 + 90 * strength(x + 900)})"`,
        () => canvas.box(0, -1, 12, 1.1, ray, opacity),
      );
    }
  }
}

export function birds(canvas: Canvas, [x, y]: Point): void {
  for (let bird = 0; bird < 7; bird++) {
    const lift = canvas.random(2, 9);
    const wings = `M-14 ${-lift}Q-6 -9 0 0Q6 -9 14 ${-lift}`;
    const place: Point = [
      x + bird * 48 + canvas.random(-25, 25),
      y - bird * 14 + canvas.random(-45, 45),
    ];
    canvas.at(place, canvas.random(0.7, 1.4), () =>
      canvas.stroke(wings, canvas.palette.land[2], 2.4, 0.75),
    );
  }
}

export function balloon(canvas: Canvas, place: Point, scale: number, colour: string): void {
  const gore = (bulge: number) =>
    `M0 -100C${bulge * 118} -100 ${bulge * 112} 0 ${bulge * 17} 78H${-bulge * 17}C${-bulge * 112} 0 ${-bulge * 118} -100 0 -100`;
  const haze = Math.max(0, 0.55 - scale * 0.45);
  const hazed = (own: string) => blend(own, canvas.palette.sky[1], haze);
  canvas.at(place, scale, () => {
    for (const [index, bulge] of [1, 0.78, 0.5, 0.18].entries()) {
      canvas.path(gore(bulge), hazed(index % 2 ? '#fff1d6' : colour));
    }
    canvas.path(gore(1), canvas.fade(-70, 80, ['#2b1733', 0], ['#2b1733', 0.4]));
    canvas.stroke('M-15 78L-9 98M15 78L9 98', hazed('#3a2420'), 1.6);
    canvas.box(-11, 97, 22, 15, hazed('#4a2c22'));
  });
}
