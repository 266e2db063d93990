import type { Canvas, Point } from './canvas.ts';
import type { Skyline } from './land.ts';
import { blend } from './palettes.ts';

const plasters = ['#f2c46d', '#e8836b', '#f6e3c5', '#d9604f', '#f0a868', '#8fbfb8', '#f3d2c0'];
const rowHeight = 72;
const lamplight = '#ffd67e';

/** How much of its own colour a wall has lost to the evening. */
function gloomOf({ palette }: Canvas): number {
  const skyBrightness = parseInt(palette.sky[0].slice(3, 5), 16) / 255;
  return Math.min(0.72, Math.max(0.08, 0.8 - skyBrightness * 1.7));
}

function house(canvas: Canvas, place: Point, scale: number): void {
  const gloom = gloomOf(canvas);
  const shade = blend(canvas.palette.land[1], canvas.palette.land[2], 0.5);
  const plaster = plasters[Math.floor(canvas.random(0, plasters.length))] ?? lamplight;
  const columns = Math.round(canvas.random(2, 3.4));
  const floors = Math.round(canvas.random(2, 4));
  const [width, top] = [columns * 26 + 14, -floors * 34 - 10];
  canvas.at(place, scale, () => {
    canvas.box(0, top, width + 20, 60 - top, blend(plaster, shade, 0.45 + gloom * 0.55));
    canvas.box(
      0,
      top,
      width,
      60 - top,
      canvas.fade(top, 40, blend(plaster, shade, gloom), blend(plaster, shade, gloom + 0.25)),
    );
    canvas.path(`M-6 ${top}l20 -22h${width - 8}l20 22z`, blend('#a8432f', shade, gloom));
    for (let index = 0; index < columns * floors; index++) {
      const [x, y] = [14 + (index % columns) * 26, top + 14 + Math.floor(index / columns) * 34];
      const lit = gloom > 0.4 && canvas.random() < 0.45;
      canvas.box(x, y, 12, 18, lit ? lamplight : blend(shade, '#101828', 0.4), lit ? 1 : 0.75);
    }
  });
}

/** Rows of houses, from a hill's brow down to a level. */
export function town(canvas: Canvas, brow: Skyline, level: number): void {
  for (let y = level % rowHeight; y <= level; y += rowHeight) {
    for (let x = canvas.random(-80, 0); x < canvas.width; x += canvas.random(78, 112)) {
      if (brow(x + 40) + 25 < y)
        house(canvas, [x, y - canvas.random(0, 26)], canvas.random(0.8, 1));
    }
  }
}

export function lighthouse(canvas: Canvas, place: Point, scale: number): void {
  const { palette } = canvas;
  const gloomy = (colour: string) => blend(colour, palette.land[1], gloomOf(canvas) * 0.7);
  const tower: Point[] = [
    [-30, 30],
    [-18, -190],
    [18, -190],
    [30, 30],
  ];
  canvas.at(place, scale, () => {
    if (gloomOf(canvas) > 0.4) {
      canvas.within(
        [
          [0, -208],
          [-1100, -330],
          [-1100, -120],
        ],
        () => canvas.oval([0, -208], 1300, 500, canvas.glow(lamplight), 0.7),
      );
      canvas.oval([0, -208], 120, 120, canvas.glow(lamplight));
    }
    canvas.box(20, -34, 74, 64, gloomy('#e9dccb'));
    canvas.path('M14 -34l16 -22h56l16 22z', gloomy('#a8382f'));
    canvas.box(60, -22, 12, 15, lamplight);
    canvas.within(tower, () => {
      canvas.shape(tower, gloomy('#fff6ea'));
      for (const y of [-155, -80]) canvas.box(-40, y, 80, 38, gloomy('#d1402f'));
      canvas.box(7, -200, 40, 240, palette.land[2], 0.28);
    });
    canvas.box(-13, -222, 26, 28, '#fff3c4');
    canvas.path('M-26 -196h52v8h-52zM-19 -221L0 -243L19 -221z', palette.land[2]);
  });
}

/** `time` is `HH:MM`. */
export function clockTower(canvas: Canvas, place: Point, scale: number, time: string): void {
  const [hours = 0, minutes = 0] = time.split(':').map(Number);
  const ink = '#27303f';
  const ray = (turns: number, from: number, to: number) => {
    const [across, up] = [Math.sin(turns * 2 * Math.PI), Math.cos(turns * 2 * Math.PI)];
    return `M${across * from} ${-up * from}L${across * to} ${-up * to}`;
  };
  canvas.at(place, scale, () => {
    canvas.box(-80, -170, 190, 900, '#c29a73');
    canvas.box(-80, -170, 160, 900, canvas.fade(-170, 400, '#fbe9c8', '#e8bf8f'));
    canvas.path('M-92 -170L12 -370L122 -170z', '#8a352a');
    canvas.path('M-92 -170L12 -370L88 -170z', '#c4553b');
    for (const y of [-174, -84, 82]) canvas.box(-88, y, 204, 9, '#b48660');
    for (const x of [-48, 12]) canvas.path(`M${x} -92v-44a18 18 0 0 1 36 0v44z`, ink);
    canvas.path('M-12 200v-50a12 12 0 0 1 24 0v50z', ink);
    canvas.oval([0, 0], 66, 66, ink);
    canvas.oval([0, 0], 60, 60, '#fffaf0');
    for (let hour = 0; hour < 12; hour++)
      canvas.stroke(ray(hour / 12, 48, 55), ink, hour % 3 ? 2 : 4);
    canvas.stroke(ray((hours + minutes / 60) / 12, -6, 31), ink, 6);
    canvas.stroke(ray(minutes / 60, -9, 46), ink, 3.5);
  });
}
