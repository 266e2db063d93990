/** A date as a tag spells it. */
export interface Clock {
  local: string;
  offset?: string;
  hasTime: boolean;
}

const datePart = /^(\d{4})(?:[:/.-](\d{1,2})(?:[:/.-](\d{1,2}))?)?/;
const timePart = /^[ T]+(\d{1,2}): ?(\d{1,2})(?:: ?(\d{1,2})(?:[.,](\d+))?)?/;
const firstPhotograph = 1826;

/** Null unless the numbers name a real day and time. */
export function localOf(parts: readonly number[]): string | null {
  const [year = 0, month = 1, day = 1, hour = 0, minute = 0, second = 0] = parts;
  if (year < firstPhotograph || hour > 23 || minute > 59 || second > 59) return null;
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const isReal = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? date.toISOString().slice(0, 19) : null;
}

export function parseOffset(text: string | undefined): string | undefined {
  if (text?.trim().startsWith('Z')) return '+00:00';
  const [, sign, hours, minutes = '00'] = /^\s*([+-])(\d{1,2}):?([0-5]\d)?/.exec(text ?? '') ?? [];
  if (hours === undefined || Number(hours) > 14) return undefined;
  const distance = `${hours.padStart(2, '0')}:${minutes}`;
  return `${distance === '00:00' ? '+' : sign}${distance}`;
}

/** Reads EXIF's and XMP's spellings. Zeros, blanks and impossible days are no date. */
export function parseClock(text: string | undefined): Clock | null {
  const date = datePart.exec(text ?? '');
  if (!date) return null;
  const afterDate = date.input.slice(date[0].length);
  const time = timePart.exec(afterDate);
  if (!time && /^\d/.test(afterDate)) return null;
  const [, year, month = 1, day = 1] = date;
  const [clock = '', hour = 0, minute = 0, second = 0, fraction] = time ?? [];
  // Some phones write the hour after midnight as 24, on the right day.
  const hours = Number(hour) === 24 ? 0 : hour;
  const local = localOf([year, month, day, hours, minute, second].map(Number));
  if (!local) return null;
  return {
    local: withFraction(local, fraction),
    offset: time ? parseOffset(afterDate.slice(clock.length)) : undefined,
    hasTime: time !== null,
  };
}

export function withFraction(local: string, digits: string | undefined): string {
  const isFraction = digits !== undefined && /^\d+$/.test(digits) && Number(digits) > 0;
  return isFraction && local.length === 19 ? `${local}.${digits.slice(0, 9)}` : local;
}

/** A wall clock as if it were UTC, in epoch milliseconds. */
export function clockMs(local: string): number {
  return Date.parse(`${local}Z`);
}
