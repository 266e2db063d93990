import type { Duration } from './duration.ts';
import { Failure } from './failure.ts';
import { parseZone } from './zones.ts';

export interface TypedTime {
  local: string;
  offset: string | null;
}

const dayMs = 86_400_000;
const datePattern = String.raw`(?<year>\d{4})(?:[-:/.](?<month>\d\d?)(?:[-:/.](?<day>\d\d?))?)?`;
const timePattern = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?`;
const typedPattern = new RegExp(
  String.raw`^(?:${datePattern}(?:[T\s]+|$))?(?:${timePattern}\s*(?<zone>Z|[-+−]\d\d?(?::?\d\d)?)?)?$`,
  'i',
);

/** A wall clock's whole seconds as milliseconds, on a time line that has no zones. */
export function clockMs(local: string): number {
  return Date.parse(`${local.slice(0, 19)}Z`);
}

/** Null beyond the years that have four digits. */
function clockText(ms: number): string | null {
  const text = new Date(ms).toISOString();
  return /^[1-9]\d{3}-/.test(text) ? text.slice(0, 19) : null;
}

/** 31 January and a month is the last day of February. */
function plusMonths(ms: number, months: number): number {
  const date = new Date(ms);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}

/** Months go first. A fraction keeps its digits. Null beyond the years that a file can hold. */
export function shiftClock(local: string, { months, milliseconds }: Duration): string | null {
  const start = plusMonths(clockMs(local), months);
  const fraction = local.slice(20);
  const total = start + Number(fraction.padEnd(3, '0').slice(0, 3)) + milliseconds;
  const whole = Math.abs(total) < 8e15 ? clockText(total) : null;
  if (whole === null) return null;
  const digits = String(((total % 1000) + 1000) % 1000).padStart(3, '0') + fraction.slice(3);
  const kept = digits.replace(/0+$/, '').padEnd(fraction.length, '0');
  return kept === '' ? whole : `${whole}.${kept}`;
}

/**
 * Reads `1987-06-01T12:00`, `1987:06:01 12:00:30+02:00` or `1987-06`. A missing month or day is the
 * first, and a missing time is noon, which few zones push into another day. With `near`, a time
 * alone is taken on the day that brings it closest to that clock.
 */
export function parseTime(text: string, near?: string): TypedTime {
  const parts = typedPattern.exec(text.trim())?.groups ?? {};
  const { year, month = '1', day = '1', hour, minute = '0', second = '0', fraction, zone } = parts;
  const two = (value: string) => value.padStart(2, '0');
  const date = year ? `${year}-${two(month)}-${two(day)}` : hour && near?.slice(0, 10);
  if (!date || (year && hour && !parts.day)) {
    const message = `"${text}" is not a date and time. Write it as 1987-06-01 12:00, the year first.`;
    throw new Failure('invalid', message);
  }
  const typed = `${date}T${two(hour ?? '12')}:${two(minute)}:${two(second)}`;
  const ms = clockMs(typed);
  if (Number.isNaN(ms) || clockText(ms) !== typed) {
    throw new Failure('invalid', `"${text}" is not a day and time that the calendar has.`);
  }
  const days = !year && near ? Math.round((clockMs(near) - ms) / dayMs) : 0;
  return {
    local: `${clockText(ms + days * dayMs) ?? typed}${fraction ? `.${fraction}` : ''}`,
    offset: zone ? parseZone(zone) : null,
  };
}
