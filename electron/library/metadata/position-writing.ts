import type { Position } from '../../../shared/item.ts';
import type { Assignments, Target } from './assignments.ts';
import { coordinateTags, locationInformation } from './position-tags.ts';

/** Without this, a very small number would be spelled with an exponent. */
function decimal(value: number, digits = 8): string {
  return value.toFixed(digits);
}

function removePosition(out: Assignments, { format }: Target): void {
  out.set('GPS:All', null);
  out.set('XMP-exif:GPS*', null);
  out.set('XMP-drone-dji:GPS*', null);
  if (format.container === 'movie') {
    for (const tag of [...coordinateTags, locationInformation]) out.set(tag, null);
  }
}

function writeToGroup(out: Assignments, group: 'GPS' | 'XMP-exif', position: Position): void {
  const { lat, lon, alt } = position;
  // EXIF keeps the sign in a tag of its own.
  const spell = (degrees: number) => decimal(group === 'GPS' ? Math.abs(degrees) : degrees);
  out.set(`${group}:GPSLatitude`, spell(lat));
  out.set(`${group}:GPSLongitude`, spell(lon));
  out.set(`${group}:GPSAltitude`, alt === undefined ? null : decimal(Math.abs(alt), 3));
  out.set(`${group}:GPSAltitudeRef`, alt === undefined ? null : Number(alt < 0));
  if (group === 'GPS') {
    out.set('GPS:GPSLatitudeRef', lat < 0 ? 'S' : 'N');
    out.set('GPS:GPSLongitudeRef', lon < 0 ? 'W' : 'E');
  }
}

function writeToMovie(out: Assignments, { lat, lon, alt }: Position): void {
  const flat = `${decimal(lat, 6)} ${decimal(lon, 6)}`;
  const full = alt === undefined ? flat : `${flat} ${decimal(alt, 3)}`;
  out.update(coordinateTags, full);
  // Apple's programs read the first, and Android the second.
  out.set('Keys:GPSCoordinates', full);
  out.set('UserData:GPSCoordinates', full);
  out.set(locationInformation, null);
}

export function writePosition(out: Assignments, position: Position | null, target: Target): void {
  if (!position) return removePosition(out, target);
  const isSidecar = target.record.role === 'sidecar';
  if (target.format.exif) writeToGroup(out, 'GPS', position);
  if (isSidecar || out.holds('XMP-exif:GPSLatitude')) writeToGroup(out, 'XMP-exif', position);
  if (target.format.container === 'movie') writeToMovie(out, position);
}
