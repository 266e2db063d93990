import { clockTower, lighthouse, town } from './buildings.ts';
import type { Canvas } from './canvas.ts';
import { bank, dune, field, ground, peaks, pines, ridge, woodedRidge } from './land.ts';
import { landColour } from './palettes.ts';
import { aurora, balloon, birds, sky } from './sky.ts';
import { lake, sailingBoat, sea } from './water.ts';

/** Draws `count` layers from the back to the front, spread between two shares of the height. */
function layers(
  { height }: Canvas,
  count: number,
  [from, to]: [number, number],
  draw: (level: number, nearness: number) => unknown,
): void {
  for (let layer = 0; layer < count; layer++) {
    const nearness = layer / (count - 1);
    draw(height * (from + (to - from) * nearness ** 1.25), nearness);
  }
}

function farShore(canvas: Canvas, level: number): void {
  const { width, palette } = canvas;
  ridge(canvas, level - 60, 40, 0.35);
  const line = (x: number) => level - 4 - 70 * (2 * (x / width) - 1) ** 4;
  const fill = canvas.fade(
    level - 190,
    level,
    landColour(palette, 0.62),
    landColour(palette, 0.85),
  );
  ground(canvas, line, fill);
  pines(canvas, line, (x) => 22 + 130 * (2 * (x / width) - 1) ** 2, fill);
}

function ranges(canvas: Canvas): void {
  sky(canvas, canvas.height * 0.52, 0.3);
  layers(canvas, 7, [0.48, 0.95], (level, nearness) =>
    ridge(canvas, level, 60 + 45 * nearness, nearness),
  );
}

function summits(canvas: Canvas): void {
  sky(canvas, canvas.height * 0.68, 0.3);
  peaks(canvas, canvas.height * 0.7, canvas.height * 0.46);
  layers(canvas, 3, [0.72, 0.97], (level, nearness) =>
    woodedRidge(canvas, level, 32 + 150 * nearness ** 2, 0.45 + 0.55 * nearness),
  );
}

function mountainLake(canvas: Canvas): void {
  const level = Math.round(canvas.height * 0.6);
  sky(canvas, level, 0.3);
  peaks(canvas, level - 30, Math.min(canvas.height * 0.38, canvas.width * 0.45));
  farShore(canvas, level);
  lake(canvas, level);
  bank(canvas, canvas.height * 0.42);
}

function northernLights(canvas: Canvas): void {
  const level = Math.round(canvas.height * 0.72);
  sky(canvas, level, 0);
  aurora(canvas, level);
  peaks(canvas, level - 10, canvas.height * 0.22);
  farShore(canvas, level);
  lake(canvas, level);
}

function forest(canvas: Canvas): void {
  const [x, y] = sky(canvas, canvas.height * 0.45, 0.42);
  birds(canvas, [x - 380, y + 30]);
  ridge(canvas, canvas.height * 0.4, 70, 0);
  layers(canvas, 5, [0.5, 1], (level, nearness) =>
    woodedRidge(canvas, level, 40 + 290 * nearness ** 2, 0.15 + 0.85 * nearness),
  );
}

function dunes(canvas: Canvas): void {
  sky(canvas, canvas.height * 0.54, 0.4);
  layers(canvas, 5, [0.55, 0.94], (level, nearness) => dune(canvas, level, nearness));
}

function balloons(canvas: Canvas): void {
  const { width, height } = canvas;
  sky(canvas, height * 0.72, 0.16);
  layers(canvas, 5, [0.7, 0.99], (level, nearness) => ridge(canvas, level, 45, nearness));
  for (const [index, colour] of ['#e9a23b', '#2f8f9d', '#7b4b94', '#2a6fb0', '#d8432f'].entries()) {
    const across = [0.12, 0.86, 0.52, 0.7, 0.3][index] ?? 0;
    const y = height * (0.6 - 0.07 * index + canvas.random(-0.08, 0.08));
    balloon(canvas, [width * across, y], 0.35 + 0.1 * index ** 2, colour);
  }
}

function fields(canvas: Canvas): void {
  sky(canvas, canvas.height * 0.46, 0.35);
  ridge(canvas, canvas.height * 0.43, 36, 0);
  layers(canvas, 5, [0.5, 0.84], (level, nearness) => field(canvas, level, 0.15 + 0.85 * nearness));
}

function openSea(canvas: Canvas): void {
  const { width, height } = canvas;
  const level = height * 0.58;
  const sun = sky(canvas, level, 0.17);
  const side = sun[0] < width / 2 ? 1 : -1;
  const noise = canvas.noise(240, 6);
  for (const [nearness, rise] of [
    [0.1, 300],
    [0.35, 170],
  ] as const) {
    const line = (x: number) =>
      level - rise * (side * (x / width - 0.5) * 2 - nearness) + noise(x + rise * 9) * 28;
    ground(canvas, line, landColour(canvas.palette, nearness));
  }
  sea(canvas, level, sun);
  sailingBoat(canvas, [width * (0.5 + side * 0.18), height * 0.74], 1.7);
  sailingBoat(canvas, [width * (0.5 - side * 0.33), height * 0.615], 0.5);
  birds(canvas, [sun[0] - 100, height * 0.26]);
}

function headland(canvas: Canvas): void {
  const { width, height, palette } = canvas;
  const level = height * 0.64;
  const [sunX, sunY] = sky(canvas, level, 0.12);
  sea(canvas, level, [sunX, sunY]);
  const top = height * 0.56;
  for (const [from, drop, nearness] of [
    [0.66, 0, 0.7],
    [0.76, 0.1, 0.86],
    [0.84, 0.24, 1],
  ] as const) {
    const brow = top + height * drop;
    const face = canvas.crag([width * (from - 0.2), height + 20], [width * from, brow], 0.16);
    const crown = canvas.crag([width * from, brow], [width + 20, brow - 25], 0.04);
    if (drop === 0) lighthouse(canvas, [width * 0.77, top], height / 760);
    const fill = canvas.fade(brow, height, landColour(palette, nearness), palette.land[2]);
    canvas.shape([...face, ...crown, [width + 20, height + 20]], fill);
  }
}

function harbour(canvas: Canvas): void {
  const { width, height, palette } = canvas;
  const level = Math.round(height * 0.7);
  sky(canvas, level, 0.25);
  ridge(canvas, level - 130, 60, 0.1);
  const noise = canvas.noise(300, 4);
  const summit = canvas.random() < 0.5 ? 0.15 : 0.85;
  const brow = (x: number) =>
    level + 30 - height * 0.42 * Math.exp(-(((x / width - summit) / 0.42) ** 2)) + noise(x) * 16;
  ground(canvas, (x) => brow(x) - 40, landColour(palette, 0.62));
  town(canvas, brow, level - 14);
  canvas.box(0, level - 14, width, 14, landColour(palette, 0.85));
  lake(canvas, level);
  sailingBoat(canvas, [width * (summit < 0.5 ? 0.76 : 0.24), height * 0.86], 1.3);
}

/** What the church clock shows. */
export const towerTime = '10:10';

function church(canvas: Canvas): void {
  const { width, height } = canvas;
  sky(canvas, height * 0.75, 0.75);
  peaks(canvas, height * 0.8, height * 0.36);
  woodedRidge(canvas, height * 0.82, 60, 0.55);
  clockTower(canvas, [width * 0.47, height * 0.47], 1.9, towerTime);
  woodedRidge(canvas, height * 1.02, 260, 0.95);
}

export const scenes = {
  ranges,
  summits,
  mountainLake,
  northernLights,
  forest,
  dunes,
  balloons,
  fields,
  openSea,
  headland,
  harbour,
  church,
};
