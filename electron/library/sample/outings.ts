import type { palettes } from './drawing/palettes.ts';
import { towerTime, type scenes } from './drawing/scenes.ts';

export interface SamplePhoto {
  /** The true local time, as `HH:MM`. */
  time: string;
  scene: keyof typeof scenes;
  palette: keyof typeof palettes;
  seed: number;
  portrait?: true;
  /** Taken with the camera whose clock is wrong. */
  second?: true;
  rating?: number;
  title?: string;
  caption?: string;
  keywords?: string[];
  /** Also lies in another folder: byte for byte, or made smaller. */
  copy?: 'identical' | 'smaller';
}

export interface Outing {
  folder: string;
  date: string;
  /** With an offset and a position in every file, unless the day has a track to find them from. */
  place: { offset: string; lat: number; lon: number } | 'on the track';
  keywords: string[];
  photos: SamplePhoto[];
}

const mountains = 'Nature|Mountains';
const lake = 'Nature|Lake';
const forest = 'Nature|Forest';
const sea = 'Nature|Sea';
const night = 'Light|Night';
const sunset = 'Light|Sunset';
const sunrise = 'Light|Sunrise';
const sharedMoment = 'Both cameras took this view at the same moment.';

// prettier-ignore
export const outings: Outing[] = [
  {
    folder: '2023/Tuscany', date: '2023-05-14', keywords: ['Places|Italy|Tuscany'],
    place: { offset: '+02:00', lat: 43.0766, lon: 11.6789 },
    photos: [
      { time: '06:12', scene: 'fields', palette: 'dawn', seed: 11, rating: 4, keywords: [sunrise] },
      { time: '06:48', scene: 'balloons', palette: 'mist', seed: 12, portrait: true },
      { time: '11:05', scene: 'fields', palette: 'spring', seed: 13, rating: 5, title: 'Val d’Orcia in May', copy: 'identical' },
      { time: '19:40', scene: 'fields', palette: 'gold', seed: 14, rating: 3, keywords: [sunset] },
      { time: '20:31', scene: 'ranges', palette: 'dusk', seed: 15 },
    ],
  },
  {
    folder: '2023/Black Forest', date: '2023-10-22', keywords: [],
    place: { offset: '+02:00', lat: 47.9006, lon: 8.1522 },
    photos: [
      { time: '08:20', scene: 'forest', palette: 'dawn', seed: 21, second: true },
      { time: '09:02', scene: 'forest', palette: 'mist', seed: 22, portrait: true, second: true },
      { time: '15:44', scene: 'forest', palette: 'autumn', seed: 23, rating: 3 },
      { time: '17:58', scene: 'ranges', palette: 'gold', seed: 24 },
    ],
  },
  {
    folder: '2024/Lofoten', date: '2024-02-10', keywords: ['Places|Norway|Lofoten'],
    place: { offset: '+01:00', lat: 67.9324, lon: 13.0887 },
    photos: [
      { time: '10:15', scene: 'summits', palette: 'winter', seed: 31, rating: 4, keywords: [mountains] },
      { time: '12:40', scene: 'mountainLake', palette: 'winter', seed: 32, portrait: true, keywords: [mountains] },
      { time: '16:20', scene: 'harbour', palette: 'night', seed: 33, caption: 'Lamps on by mid-afternoon.' },
      { time: '21:47', scene: 'northernLights', palette: 'polar', seed: 34, rating: 5, title: 'Northern lights over Reine', keywords: [night] },
      { time: '22:09', scene: 'northernLights', palette: 'night', seed: 35, portrait: true, rating: 4, keywords: [night] },
    ],
  },
  {
    folder: '2024/Morocco', date: '2024-11-03', keywords: ['Places|Morocco', 'Nature|Desert'],
    place: { offset: '+01:00', lat: 31.1466, lon: -3.9725 },
    photos: [
      { time: '07:41', scene: 'dunes', palette: 'dawn', seed: 41, keywords: [sunrise] },
      { time: '08:10', scene: 'balloons', palette: 'gold', seed: 42, rating: 4 },
      { time: '15:25', scene: 'dunes', palette: 'desert', seed: 43, rating: 5, title: 'Erg Chebbi', copy: 'smaller' },
      { time: '18:12', scene: 'dunes', palette: 'sunset', seed: 44, portrait: true, keywords: [sunset] },
      { time: '23:05', scene: 'dunes', palette: 'night', seed: 45, rating: 3, keywords: [night] },
    ],
  },
  {
    folder: '2025/Liguria', date: '2025-06-21', keywords: ['Places|Italy|Liguria', sea],
    place: { offset: '+02:00', lat: 44.1064, lon: 9.7283 },
    photos: [
      { time: '06:05', scene: 'openSea', palette: 'dawn', seed: 51, keywords: [sunrise] },
      { time: '11:30', scene: 'harbour', palette: 'noon', seed: 52, rating: 4, title: 'Manarola from the water' },
      { time: '14:18', scene: 'headland', palette: 'lagoon', seed: 53, portrait: true },
      { time: '18:52', scene: 'openSea', palette: 'lagoon', seed: 54, rating: 3, second: true },
      { time: '20:48', scene: 'openSea', palette: 'sunset', seed: 55, portrait: true, rating: 5, keywords: [sunset] },
      { time: '21:20', scene: 'headland', palette: 'dusk', seed: 56, rating: 4, caption: 'The lamp came on as the last ferry left.' },
      { time: '21:44', scene: 'harbour', palette: 'dusk', seed: 57, rating: 5 },
    ],
  },
  {
    folder: '2025/Dolomites', date: '2025-09-13', keywords: ['Places|Italy|Dolomites'],
    place: 'on the track',
    photos: [
      { time: '06:52', scene: 'ranges', palette: 'dawn', seed: 61, rating: 4, keywords: [mountains, sunrise] },
      { time: '07:35', scene: 'balloons', palette: 'dawn', seed: 62, rating: 5, title: 'Balloons over the valley' },
      { time: '08:24', scene: 'forest', palette: 'mist', seed: 63, keywords: [forest] },
      { time: towerTime, scene: 'church', palette: 'noon', seed: 64, portrait: true, second: true, title: 'The church clock', caption: `The clock shows ${towerTime}, the true time. This camera’s own clock is wrong.` },
      { time: '11:15', scene: 'fields', palette: 'spring', seed: 65, second: true },
      { time: '12:30', scene: 'mountainLake', palette: 'noon', seed: 66, rating: 5, caption: sharedMoment, keywords: [mountains, lake] },
      { time: '12:30', scene: 'mountainLake', palette: 'noon', seed: 66, portrait: true, second: true, caption: sharedMoment },
      { time: '16:05', scene: 'forest', palette: 'autumn', seed: 67, rating: 3, second: true, keywords: [forest] },
      { time: '17:20', scene: 'summits', palette: 'lagoon', seed: 68, keywords: [mountains] },
      { time: '18:41', scene: 'ranges', palette: 'gold', seed: 69, portrait: true, second: true },
      { time: '19:22', scene: 'mountainLake', palette: 'sunset', seed: 70, rating: 5, title: 'Last light on the peaks', keywords: [mountains, lake, sunset] },
      { time: '19:58', scene: 'summits', palette: 'dusk', seed: 71, portrait: true, rating: 4, keywords: [mountains] },
      { time: '22:16', scene: 'mountainLake', palette: 'night', seed: 72, rating: 4, keywords: [lake, night] },
    ],
  },
];
