import type { DateOrder } from '../../../../shared/edits/exchanging.ts';
import { localOf, parseOffset, withFraction } from '../../metadata/clock-text.ts';

/** A date in a cell. `local` is as long as the cell is precise: a day, a minute or a second. */
export interface CellDate {
  local: string;
  offset: string | undefined;
}

const months = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const clock =
  /(?:^|[\sT,]|\bat\s)+(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*((?:UTC|GMT|Z)?(?:[+-]\d{1,2}(?::?\d\d)?)?)$/i;
const yearLast = /^(\d{1,2})([/.-]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const daysBeforeEpoch = 25_569;

function split(cell: string): { day: string; time: RegExpExecArray | null } {
  const text = cell.trim().replace(/\s+/g, ' ').replaceAll('−', '-');
  const compact = text.replace(/^(\d{8})[T_ ]?(\d\d)(\d\d)(\d\d)/, '$1 $2:$3:$4');
  const time = clock.exec(compact);
  return { day: compact.slice(0, time?.index).trim(), time };
}

/** What a cell shows of its table's order: one of the two, `either`, or null if it is no matter. */
export function orderShownBy(cell: string): DateOrder | 'either' | null {
  const [, first, separator, second] = yearLast.exec(split(cell).day) ?? [];
  if (first === undefined || Number(first) === Number(second)) return null;
  if (Number(second) > 12) return 'mdy';
  // Wherever dates are written with dots, the day comes first.
  return Number(first) > 12 || separator === '.' ? 'dmy' : 'either';
}

/** No photo is from the future, so `87` is 1987. */
function fullYear(year: string): number {
  if (year.length > 2) return Number(year);
  const recent = 2000 + Number(year);
  return recent > new Date().getUTCFullYear() ? recent - 100 : recent;
}

/** Year, month and day. */
function dayIn(day: string, order: DateOrder): number[] | null {
  const yearFirst =
    /^(\d{4})[-:/.年] ?(\d{1,2})[-:/.月] ?(\d{1,2})日?$/.exec(day) ??
    /^(\d{4})(\d\d)(\d\d)$/.exec(day);
  if (yearFirst) return yearFirst.slice(1).map(Number);
  const [, first, , second, year] = yearLast.exec(day) ?? [];
  if (year !== undefined) {
    const monthAndDay = order === 'mdy' ? [first, second] : [second, first];
    return [fullYear(year), ...monthAndDay.map(Number)];
  }
  const words = day.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const month = months.findIndex((name) => words.some((word) => word.startsWith(name))) + 1;
  const [one, other, ...more] = day.match(/\d+/g) ?? [];
  if (month === 0 || !one || !other || more.length > 0) return null;
  return one.length === 4
    ? [Number(one), month, Number(other)]
    : [fullYear(other), month, Number(one)];
}

/** A spreadsheet that has lost a date's format shows the days since the end of 1899. */
function serialDate(cell: string): CellDate | null {
  if (!/^\d{5}([.,]\d+)?$/.test(cell)) return null;
  const seconds = Math.round((Number(cell.replace(',', '.')) - daysBeforeEpoch) * 86_400);
  const local = new Date(seconds * 1000).toISOString().slice(0, cell.length > 5 ? 19 : 10);
  return { local, offset: undefined };
}

/** Null if the cell holds no real date. */
export function dateIn(cell: string, order: DateOrder): CellDate | null {
  const { day, time } = split(cell);
  const parts = dayIn(day, order);
  if (!parts) return serialDate(cell.trim());
  const [, hour = '0', minute = '0', second, fraction, half, zone = ''] = time ?? [];
  if (half && Number(hour) > 12) return null;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const local = localOf([...parts, hours, Number(minute), Number(second ?? 0)]);
  const offset = parseOffset(
    zone.toUpperCase().replace(/^(UTC|GMT)(.*)/, (_, __, rest: string) => rest || 'Z'),
  );
  if (local === null || (zone !== '' && offset === undefined)) return null;
  if (second !== undefined) return { local: withFraction(local, fraction), offset };
  return { local: local.slice(0, time ? 16 : 10), offset };
}
