import { latLngBounds, Map as LeafletMap, type LatLng, type LatLngBounds } from 'leaflet';
import { createContext } from 'svelte';
import { wrapLongitude, type Bounds } from '../../shared/earth.ts';
import type { Position } from '../../shared/item.ts';

export const deepestZoom = 18;

export function positionOf({ lat, lng }: LatLng): Position {
  const rounded = (degrees: number) => Number(degrees.toFixed(6));
  return { lat: rounded(Math.max(-90, Math.min(90, lat))), lon: rounded(wrapLongitude(lng)) };
}

export function boundsOf(area: LatLngBounds): Bounds {
  const { lat: south, lon: west } = positionOf(area.getSouthWest());
  const { lat: north, lon: east } = positionOf(area.getNorthEast());
  const isWholeWidth = area.getEast() - area.getWest() >= 360;
  return isWholeWidth ? { south, west: -180, north, east: 180 } : { south, west, north, east };
}

/** A Leaflet map, and what it shows as reactive state. The world repeats to east and west. */
export class Viewport {
  readonly map: LeafletMap;
  /** A little more than is in sight, so that a short pan reveals nothing blank. */
  shown: { bounds: Bounds; zoom: number; centre: LatLng };

  constructor(element: HTMLElement) {
    this.map = new LeafletMap(element, {
      center: [25, 10],
      zoom: 2,
      minZoom: 1,
      maxZoom: deepestZoom,
      zoomControl: false,
      attributionControl: false,
      maxBounds: latLngBounds([-86, -1e5], [86, 1e5]),
      maxBoundsViscosity: 1,
    });
    this.shown = $state.raw(this.#measure());
    this.map.on('moveend', () => (this.shown = this.#measure()));
  }

  #measure() {
    const bounds = boundsOf(this.map.getBounds().pad(0.25));
    return { bounds, zoom: Math.round(this.map.getZoom()), centre: this.map.getCenter() };
  }

  /** The copy of a longitude that is nearest to the middle of the map. */
  inSight(lon: number): number {
    return lon + 360 * Math.round((this.shown.centre.lng - lon) / 360);
  }

  areaOf({ south, west, north, east }: Bounds): LatLngBounds {
    const width = east - west + (east < west ? 360 : 0);
    const left = this.inSight(west + width / 2) - width / 2;
    return latLngBounds([south, left], [north, left + width]);
  }

  fit(bounds: Bounds, maxZoom: number, animate = false): void {
    this.map.fitBounds(this.areaOf(bounds), { padding: [56, 56], maxZoom, animate });
  }

  goTo({ lat, lon }: Position, zoom: number): void {
    this.map.setView([lat, this.inSight(lon)], zoom, { animate: false });
  }

  /** Leaflet's timer for the end of a zoom would outlive the map, and fail on it. */
  close(): void {
    this.map.off('moveend');
    setTimeout(() => this.map.remove(), 300);
  }
}

/** For what is drawn inside a MapCanvas. */
export const [getViewport, provideViewport] = createContext<() => Viewport>();
