import { localOf, withFraction } from './clock-text.ts';

export interface NameDate {
  local: string;
  hasTime: boolean;
  /** Google's camera names its files in UTC. */
  utc: boolean;
}

const date = String.raw`(?<!\d)(?<year>(?:19|20)\d\d)(?<gap>[-_. ]?)(?<month>\d\d)\k<gap>(?<day>\d\d)`;
const time = String.raw`(?<hour>\d\d|\d(?=[.:]))[-_.:h ]?(?<minute>\d\d)[-_.:m ]?(?<second>\d\d)`;
const ending = String.raw`(?:\.?(?<fraction>\d{3}))?(?!\d)(?:\s?(?<half>[AP])M\b)?`;
const withTime = new RegExp(`${date}(?:[-_T .]{0,3}|,? [a-zà]{1,5} )${time}${ending}`, 'giu');
const dateAlone = new RegExp(`${date}(?!\\d)`, 'g');
/** Hashes and UUIDs hold runs of digits that can pass for a date. */
const identifier = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?=\d*[a-f]\d*[a-f])[\da-f]{16,}/gi;
const lastPlausibleYear = 2059;

function dateOf(match: RegExpExecArray): string | null {
  const { year, month, day, gap, hour = 0, minute = 0, second = 0 } = match.groups ?? {};
  const { half, fraction } = match.groups ?? {};
  // Eight bare digits are as likely a counter, unless a digital camera could have written them.
  const firstYear = gap === '' && /[a-z]$/i.test(match.input.slice(0, match.index)) ? 1995 : 1900;
  if (Number(year) < firstYear || Number(year) > lastPlausibleYear) return null;
  const afternoon = half?.toUpperCase() === 'P' ? 12 : 0;
  const hours = half ? (Number(hour) % 12) + afternoon : hour;
  const local = localOf([year, month, day, hours, minute, second].map(Number));
  return local && withFraction(local, fraction);
}

/** The date, and the time where it is given, in a file's name. Counters and serials are no dates. */
export function dateInName(fileName: string): NameDate | null {
  const name = fileName.replace(identifier, '#').replace(/\s/g, ' ');
  for (const pattern of [withTime, dateAlone]) {
    const local = [...name.matchAll(pattern)].map(dateOf).find((found) => found !== null);
    const hasTime = pattern === withTime;
    if (local) return { local, hasTime, utc: hasTime && name.startsWith('PXL_') };
  }
  return null;
}
