import type { Palette } from './palettes.ts';

export type Point = [x: number, y: number];
type Stop = [colour: string, opacity: number] | string;

/** An SVG in the making, with random numbers that are the same for the same seed. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  readonly #parts: string[] = [];
  #state: number;
  #ids = 0;

  constructor(width: number, height: number, palette: Palette, seed: number) {
    this.width = width;
    this.height = height;
    this.palette = palette;
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  random(from = 0, to = 1): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d) >>> 0;
    return from + (mixed / 2 ** 32) * (to - from);
  }

  /** A rolling line between about -1 and 1. Each further octave makes it rougher. */
  noise(wavelength: number, octaves: number): (x: number) => number {
    const knots = Array.from({ length: 256 }, () => this.random(-1, 1));
    const knot = (index: number) => knots[index & 255] ?? 0;
    return (x) => {
      let sum = 0;
      for (let octave = 0; octave < octaves; octave++) {
        const at = (x / wavelength) * 2.13 ** octave + 37.3 * octave;
        const index = Math.floor(at);
        const share = (1 - Math.cos((at - index) * Math.PI)) / 2;
        sum += (knot(index) * (1 - share) + knot(index + 1) * share) * 0.46 ** octave;
      }
      return sum;
    };
  }

  /** The points of a line that crosses the picture. */
  across(line: (x: number) => number): Point[] {
    const count = Math.ceil(this.width / 4) + 1;
    return Array.from({ length: count }, (_, step) => [step * 4, line(step * 4)]);
  }

  /** A broken line from one point to another. */
  crag(from: Point, to: Point, roughness: number, depth = 6): Point[] {
    if (depth === 0) return [from, to];
    const [across, down] = [to[0] - from[0], to[1] - from[1]];
    const aside = this.random(-roughness, roughness);
    const middle: Point = [
      from[0] + across / 2 - down * aside,
      from[1] + down / 2 + across * aside,
    ];
    const rest = this.crag(middle, to, roughness, depth - 1).slice(1);
    return [...this.crag(from, middle, roughness, depth - 1), ...rest];
  }

  /** A fill that changes from one height to another. */
  fade(top: number, bottom: number, ...stops: Stop[]): string {
    const extent = `gradientUnits="userSpaceOnUse" x1="0" x2="0" y1="${top}" y2="${bottom}"`;
    return `url(#${this.#define('linearGradient', extent, stopsOf(stops))})`;
  }

  /** A fill that thins out from the middle of its shape. */
  glow(colour: string): string {
    const stops = [1, 0.62, 0.33, 0.14, 0.04, 0].map((opacity): Stop => [colour, opacity]);
    return `url(#${this.#define('radialGradient', '', stopsOf(stops))})`;
  }

  shape(points: Point[], fill: string, opacity = 1): void {
    this.path(outline(points), fill, opacity);
  }

  path(commands: string, fill: string, opacity = 1): void {
    this.#parts.push(`<path d="${commands}" fill="${fill}" fill-opacity="${opacity}"/>`);
  }

  stroke(commands: string, colour: string, width: number, opacity = 1): void {
    const pen = `stroke="${colour}" stroke-width="${width}" stroke-opacity="${opacity}"`;
    this.#parts.push(`<path d="${commands}" fill="none" stroke-linecap="round" ${pen}/>`);
  }

  box(x: number, y: number, width: number, height: number, fill: string, opacity = 1): void {
    this.path(`M${x} ${y}h${width}v${height}h${-width}z`, fill, opacity);
  }

  oval([x, y]: Point, across: number, down: number, fill: string, opacity = 1): void {
    const extent = `cx="${x}" cy="${y}" rx="${across}" ry="${down}"`;
    this.#parts.push(`<ellipse ${extent} fill="${fill}" fill-opacity="${opacity}"/>`);
  }

  /** Draws within an outline. */
  within(points: Point[], draw: () => void): void {
    const id = this.#define('clipPath', '', `<path d="${outline(points)}"/>`);
    this.group(`clip-path="url(#${id})"`, draw);
  }

  /** Draws around an origin, at a scale. */
  at([x, y]: Point, scale: number, draw: () => void): void {
    this.group(`transform="translate(${x} ${y}) scale(${scale})"`, draw);
  }

  group(attributes: string, draw: () => void): void {
    this.#parts.push(`<g ${attributes}>`);
    draw();
    this.#parts.push('</g>');
  }

  /** Repeats all that is drawn so far upside down, below a height. */
  mirror(level: number): void {
    const drawn = this.#parts.splice(0).join('');
    this.#parts.push(`<g id="above">${drawn}</g>`);
    const { width, height } = this;
    const below: Point[] = [
      [0, level],
      [width, level],
      [width, height],
      [0, height],
    ];
    this.within(below, () => {
      this.#parts.push(`<use href="#above" transform="translate(0 ${2 * level}) scale(1 -1)"/>`);
    });
  }

  toSvg(): string {
    const size = `width="${this.width}" height="${this.height}"`;
    return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${this.#parts.join('')}</svg>`;
  }

  #define(element: string, attributes: string, content: string): string {
    const id = `d${this.#ids++}`;
    this.#parts.push(`<${element} id="${id}" ${attributes}>${content}</${element}>`);
    return id;
  }
}

export function outline(points: Point[]): string {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;
}

function stopsOf(stops: Stop[]): string {
  return stops
    .map((stop, index) => {
      const [colour, opacity] = typeof stop === 'string' ? [stop, 1] : stop;
      const offset = index / (stops.length - 1);
      return `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${opacity}"/>`;
    })
    .join('');
}
