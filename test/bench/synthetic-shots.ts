import { blankShot, colourLabels, type Position, type Shot } from '../../shared/item.ts';

/** Numbers from 0 up to 1, the same for the same seed (a Lehmer generator). */
function generator(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

const subjects =
  `family beach sunset garden birthday mountain dog snow wedding forest harbour market
  concert lake museum bridge cat picnic school football castle river christmas street portrait bird
  flower boat train festival`.split(/\s+/);
const syllables = 'ba ce di fo gu ha ke li mo nu pa re si to vu za'.split(' ');
const towns = [
  [52.52, 13.4],
  [41.9, 12.5],
  [48.86, 2.35],
  [51.51, -0.13],
  [40.71, -74.01],
  [35.68, 139.69],
  [38.72, -9.14],
  [-33.87, 151.21],
  [64.15, -21.94],
  [-22.91, -43.17],
  [47.37, 8.54],
  [19.43, -99.13],
] as const;
const cameras = [
  { name: 'Canon PowerShot G2', prefix: 'IMG_', lenses: [] },
  { name: 'Nikon D90', prefix: 'DSC_', lenses: ['18.0-105.0 mm f/3.5-5.6', '50.0 mm f/1.8'] },
  { name: 'Canon EOS 5D Mark II', prefix: 'IMG_', lenses: ['EF24-70mm f/2.8L', 'EF50mm f/1.4'] },
  { name: 'Apple iPhone 6s', prefix: 'IMG_', lenses: [] },
  { name: 'Fujifilm X-T2', prefix: 'DSCF', lenses: ['XF23mmF2 R WR', 'XF56mmF1.2 R'] },
  { name: 'Apple iPhone 12', prefix: 'IMG_', lenses: [] },
  { name: 'Sony ILCE-7M4', prefix: 'DSC0', lenses: ['FE 24-105mm F4 G', 'FE 85mm F1.8'] },
  { name: 'Apple iPhone 15 Pro', prefix: 'IMG_', lenses: [] },
];

export interface Outing {
  /** Under the library folder. */
  directory: string[];
  shots: { names: string[]; bytes: number; shot: Shot }[];
}

/**
 * An archive of 25 years, as outings that share a day, a camera, a place and some keywords. Later
 * years hold more; keywords, people and places follow Zipf's law.
 */
export function* syntheticOutings(total: number, seed: number): Generator<Outing> {
  const random = generator(seed);
  const chance = (probability: number) => random() < probability;
  const rank = (count: number) => Math.floor((count + 1) ** random()) - 1;
  const pick = <T>(list: readonly T[]) => list[rank(list.length)];
  const coined = (number: number) =>
    [0, 4, 8, 12].map((shift) => syllables[(number >> shift) & 15]).join('');
  const word = (number: number) => subjects[number] ?? coined(number);
  const sentence = (length: number) => Array.from({ length }, () => word(rank(20_000))).join(' ');
  const some = (most: number, make: () => string) =>
    Array.from({ length: Math.floor(random() * (most + 1)) }, make);

  function keyword(): string {
    const number = rank(5000);
    const branch = ['Subjects', 'Events', `Nature|${coined(number % 40)}`][number % 4];
    return branch ? `${branch}|${word(number)}` : word(number);
  }

  function somewhere(): Position {
    const [lat, lon] = pick(towns) ?? towns[0];
    const reach = chance(0.5) ? 0.05 : 4;
    return { lat: lat + (random() - 0.5) * reach, lon: lon + (random() - 0.5) * reach };
  }

  for (let made = 0; made < total;) {
    const era = Math.sqrt(random());
    let clock = Date.UTC(2000, 0) + era * 25 * 365.25 * 86_400_000;
    const camera = cameras[Math.min(Math.floor(era * era * 8 + random()), cameras.length - 1)];
    const isPhone = camera?.name.includes('iPhone') ?? false;
    const centre = chance(isPhone ? 0.9 : 0.15) ? somewhere() : null;
    const common = chance(0.7) ? [keyword(), ...some(2, keyword)] : [];
    const day = new Date(clock).toISOString().slice(0, 10);
    const firstNumber = rank(9000);
    const length = Math.min(total - made, 10 + rank(500));

    const shots = Array.from({ length }, (_none, at) => {
      clock += random() * 120_000;
      const local = new Date(clock).toISOString().slice(0, 19);
      const stem = `${camera?.prefix ?? ''}${String(firstNumber + at).padStart(4, '0')}`;
      const isVideo = chance(0.04);
      const [width, height] = chance(0.25) ? [3000, 4000] : [4000, 3000];
      const shot: Shot = {
        ...blankShot({ local, offset: null, source: 'exif', offsetSource: null }),
        ...{ width, height },
        kind: isVideo ? 'video' : 'photo',
        duration: isVideo ? rank(300) + 1 : null,
        camera: camera?.name ?? null,
        lens: pick(camera?.lenses ?? []) ?? null,
        iso: 100 * 2 ** rank(7),
        focal: 18 + rank(180),
        aperture: pick([2.8, 4, 1.8, 5.6, 8, 1.4, 11]) ?? null,
        gps: centre && { lat: centre.lat + random() / 100, lon: centre.lon + random() / 100 },
        keywords: [...new Set([...common, ...some(common.length > 0 ? 3 : 0, keyword)])],
        people: chance(0.25) ? [`Person ${coined(rank(300))}`] : [],
        title: chance(0.05) ? sentence(3) : null,
        caption: chance(0.1) ? sentence(12) : null,
        rating: chance(0.25) ? 1 + rank(5) : 0,
        label: chance(0.05) ? (pick(colourLabels) ?? null) : null,
        flag: chance(0.05) ? 'pick' : null,
      };
      const stills = isPhone ? ['HEIC'] : chance(0.3) ? ['JPG', 'DNG'] : ['JPG'];
      const names = (isVideo ? ['MOV'] : stills).map((extension) => `${stem}.${extension}`);
      return { names, bytes: Math.floor(1e6 + random() * 8e6), shot };
    });
    yield { directory: [day.slice(0, 4), `${day} ${word(rank(2000))} ${made}`], shots };
    made += length;
  }
}
