import { Temporal } from 'temporal-polyfill';
import { Failure } from './failure.ts';

/** A zone is a fixed offset (`+09:00`) or an IANA name (`Asia/Tokyo`). */
export type Zone = string;

/** A wall clock and its distance from UTC. */
export interface ZonedClock {
  local: string;
  offset: string;
}

export function offsetMinutes(offset: string): number {
  const sign = offset.startsWith('-') ? -1 : 1;
  return sign * (Number(offset.slice(1, 3)) * 60 + Number(offset.slice(4, 6)));
}

export function formatOffset(minutes: number): string {
  const whole = Math.round(Math.abs(minutes));
  const twoDigits = (value: number) => String(value).padStart(2, '0');
  return `${minutes < 0 && whole > 0 ? '-' : '+'}${twoDigits(Math.floor(whole / 60))}:${twoDigits(whole % 60)}`;
}

/** Reads a zone as people type it: `+9`, `UTC-07:00`, `+0530`, `Z`, `asia/tokyo`. */
export function parseZone(text: string): Zone {
  const typed = text.trim().replace('−', '-');
  if (/^(z|utc|gmt)$/i.test(typed)) return '+00:00';
  const fixed = /^(?:utc|gmt)?\s*([+-])(\d{1,2})(?::?([0-5]\d))?$/i.exec(typed);
  if (fixed && Number(fixed[2]) <= 14) {
    const minutes = Number(fixed[2]) * 60 + Number(fixed[3] ?? 0);
    return formatOffset(fixed[1] === '-' ? -minutes : minutes);
  }
  const message = `"${text}" is not a time zone. Use an offset such as +09:00 or a name such as Asia/Tokyo.`;
  if (!/^[a-z]/i.test(typed)) throw new Failure('invalid', message);
  try {
    return new Temporal.ZonedDateTime(0n, typed).timeZoneId;
  } catch (cause) {
    throw new Failure('invalid', message, { cause });
  }
}

/** The offset that a zone kept when its clocks showed `local`. */
export function offsetInZone(local: string, zone: Zone): string {
  const zoned = Temporal.PlainDateTime.from(local).toZonedDateTime(zone);
  return formatOffset(zoned.offsetNanoseconds / 60e9);
}

/** Epoch milliseconds. */
export function instantOf(local: string, offset: string): number {
  return Date.parse(`${local}Z`) - offsetMinutes(offset) * 60_000;
}

/** What clocks in a zone showed at an instant, to the second. */
export function clockAt(epochMs: number, zone: Zone): ZonedClock {
  const zoned = Temporal.Instant.fromEpochMilliseconds(Math.floor(epochMs)).toZonedDateTimeISO(
    zone,
  );
  return {
    local: zoned.toPlainDateTime().toString({ smallestUnit: 'second' }),
    offset: formatOffset(zoned.offsetNanoseconds / 60e9),
  };
}
