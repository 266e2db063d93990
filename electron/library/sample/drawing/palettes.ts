/** The colours of one time of day. */
export interface Palette {
  /** From the zenith down to the horizon. */
  sky: [string, string, string];
  /** Land, from the farthest to the nearest. */
  land: [string, string, string];
  /** The sun or the moon, and what it falls on. */
  light: string;
  night?: true;
}

export const palettes = {
  dawn: {
    sky: ['#5d74b4', '#e6a9b6', '#ffe2bd'],
    land: ['#cfa3b8', '#65629b', '#1a2142'],
    light: '#fff1d8',
  },
  mist: {
    sky: ['#8fb9c0', '#d5e5dc', '#fbf3d9'],
    land: ['#b1cfc6', '#43807c', '#0b2c31'],
    light: '#fffbe8',
  },
  noon: {
    sky: ['#1f6cc0', '#6db4e6', '#dcf0f5'],
    land: ['#8fb5d6', '#2f7580', '#0e3531'],
    light: '#fffdf2',
  },
  spring: {
    sky: ['#3d93d1', '#a5d8e6', '#fbf5d3'],
    land: ['#b5d3a8', '#6aa349', '#1c4a2b'],
    light: '#fff9cf',
  },
  autumn: {
    sky: ['#4d94a8', '#c9d6bd', '#ffe6b0'],
    land: ['#e3bd8b', '#c26a2e', '#3d1a17'],
    light: '#fff4d1',
  },
  gold: {
    sky: ['#d9774a', '#f7b65c', '#ffeab0'],
    land: ['#f0b36f', '#b0562f', '#2f1517'],
    light: '#fffbe0',
  },
  sunset: {
    sky: ['#35286b', '#dd5577', '#ffc06b'],
    land: ['#d9707c', '#6f2d68', '#190f2e'],
    light: '#fff0bd',
  },
  dusk: {
    sky: ['#141f4f', '#54579e', '#f5a98c'],
    land: ['#8478ab', '#353a76', '#0b0f28'],
    light: '#ffe0c2',
  },
  lagoon: {
    sky: ['#10607f', '#63bdb9', '#ffe3b8'],
    land: ['#8cc2b8', '#1d7480', '#072a3b'],
    light: '#fff6dc',
  },
  desert: {
    sky: ['#1c6a9e', '#86bfd1', '#fde7c4'],
    land: ['#f3c490', '#e2853f', '#7d2f1f'],
    light: '#fff0c9',
  },
  winter: {
    sky: ['#7398cc', '#cfd6ee', '#ffe8e0'],
    land: ['#c9d2ec', '#7590c2', '#1d3157'],
    light: '#ffffff',
  },
  night: {
    sky: ['#040818', '#10234f', '#3a6394'],
    land: ['#31537f', '#152a50', '#03060f'],
    light: '#dbe8ff',
    night: true,
  },
  polar: {
    sky: ['#030716', '#0a2340', '#1c6b6f'],
    land: ['#2a6175', '#123049', '#02070f'],
    light: '#bdf2e4',
    night: true,
  },
} satisfies Record<string, Palette>;

export function blend(from: string, to: string, share: number): string {
  const channel = (at: number) => {
    const [a, b] = [parseInt(from.slice(at, at + 2), 16), parseInt(to.slice(at, at + 2), 16)];
    const value = Math.round(a + (b - a) * share);
    return value.toString(16).padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}

/** `nearness` runs from 0 at the horizon to 1 at the viewer's feet. */
export function landColour({ land: [far, middle, near] }: Palette, nearness: number): string {
  return nearness < 0.5 ? blend(far, middle, nearness * 2) : blend(middle, near, nearness * 2 - 1);
}
