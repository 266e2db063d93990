import { parseCoordinates } from '../../../../../shared/coordinates.ts';
import { Failure } from '../../../../../shared/failure.ts';
import type { Position } from '../../../../../shared/item.ts';
import { cellsFor, numberIn, refusal, type RowCell } from './row-cells.ts';

const axes = {
  lat: { sides: 'NS', limit: 90, name: 'a latitude' },
  lon: { sides: 'EW', limit: 180, name: 'a longitude' },
};

/** A spreadsheet saves only the digits that it shows; ExifTool rounds to a hundredth of a second. */
const sameDegrees = 6e-6;
const sameMetres = 0.11;

function refIn(cells: readonly RowCell[], target: 'latRef' | 'lonRef' | 'altRef'): string {
  return cells.find((cell) => cell.target === target)?.text.toUpperCase() ?? '';
}

function sexagesimal(text: string, axis: 'lat' | 'lon'): number {
  const { sides } = axes[axis];
  const side = new RegExp(`^[${sides}]|[${sides}]$`).exec(text.toUpperCase())?.[0];
  const size = text.replace(/^[NSEW-]|[NSEW]$/i, '').replace(/(\d),(\d+\D*)$/, '$1.$2');
  if (/[^\d\s.°º˚'′’"″”:]/.test(size.replace(/deg/i, ''))) return NaN;
  if (!side && /^[NSEW]|[NSEW]$/i.test(text)) return NaN;
  try {
    const { lon } = parseCoordinates(`0 N ${size} E`);
    return side === sides[1] || text.startsWith('-') ? -lon : lon;
  } catch (error) {
    if (error instanceof Failure) return NaN;
    throw error;
  }
}

function degreesIn(cell: RowCell, axis: 'lat' | 'lon', cells: readonly RowCell[]): number {
  const { sides, limit, name } = axes[axis];
  const decimal = numberIn(cell.text);
  const degrees = Number.isNaN(decimal) ? sexagesimal(cell.text, axis) : decimal;
  if (!(Math.abs(degrees) <= limit)) throw refusal(cell, `is not ${name}`);
  // Only EXIF's own tag goes without a sign, and leaves the side to another.
  const isSigned = /^-|[NSEW]$/i.test(cell.text) || !/^(EXIF|GPS):/i.test(cell.heading);
  const ref = cells.find(
    ({ target, repeats }) => target === `${axis}Ref` && !(isSigned && repeats),
  );
  return ref?.text.toUpperCase()[0] === sides[1] ? -Math.abs(degrees) : degrees;
}

function metresIn(cell: RowCell, cells: readonly RowCell[]): number {
  const [, amount = '', words = ''] = /^(.*?) ?(?:m\b(.*))?$/is.exec(cell.text) ?? [];
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(amount)) {
    throw refusal(cell, 'may hold thousands or a fraction. Write it with a decimal point');
  }
  const metres = numberIn(amount);
  if (!(Math.abs(metres) < 100_000)) throw refusal(cell, 'is not an altitude in metres');
  const isBelow =
    /below/i.test(words) || (!words.trim() && /^1|BELOW/.test(refIn(cells, 'altRef')));
  return isBelow ? -Math.abs(metres) : metres;
}

/** The position that a row gives a photo; undefined if it is the one that the photo has. */
export function positionIn(cells: readonly RowCell[], old: Position | null): Position | undefined {
  const asks = (target: RowCell['target']) => cellsFor(cells, target).length > 0;
  if (!(['gps', 'lat', 'lon', 'alt', 'latRef', 'lonRef'] as const).some(asks)) return undefined;
  const [pair] = cellsFor(cells, 'gps');
  const both = pair && parseCoordinates(pair.text);
  const [lat, lon] = (['lat', 'lon'] as const).map((axis) => {
    const now = old?.[axis];
    const asked = asks(`${axis}Ref`) || old === null;
    const given = asked ? cells.filter(({ target }) => target === axis) : cellsFor(cells, axis);
    const values = [both?.[axis], ...given.map((cell) => degreesIn(cell, axis, cells))];
    const isNew = (value: number) => now === undefined || Math.abs(value - now) > sameDegrees;
    return values.find((value) => value !== undefined && isNew(value)) ?? now;
  });
  const [height] = cellsFor(cells, 'alt');
  const metres = height && metresIn(height, cells);
  const isLevel = metres === undefined || Math.abs(metres - (old?.alt ?? Infinity)) < sameMetres;
  if (lat === undefined && lon === undefined) return undefined;
  if (lat === undefined || lon === undefined) {
    throw new Failure('invalid', 'A position needs both a latitude and a longitude.');
  }
  // 0, 0 is how cameras and spreadsheets say that there is no position.
  if ((lat === 0 && lon === 0) || (lat === old?.lat && lon === old.lon && isLevel))
    return undefined;
  const alt = metres ?? old?.alt;
  return alt === undefined ? { lat, lon } : { lat, lon, alt };
}
