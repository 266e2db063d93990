import type { Place } from '../item.ts';

export interface Town extends Place {
  lat: number;
  lon: number;
  population: number;
}

export const geoContract = {};
