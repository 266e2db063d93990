import type { CaptureTime } from '../capture-time.ts';
import { Failure } from '../failure.ts';

type Time = Pick<CaptureTime, 'local' | 'offset'>;

const dayMs = 86_400_000;
const months =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const weekdays = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

function dayOfYear(clock: Date): number {
  const newYear = new Date(clock);
  newYear.setUTCMonth(0, 1);
  return (clock.getTime() - newYear.getTime()) / dayMs;
}

const daysSinceMonday = (clock: Date) => (clock.getUTCDay() + 6) % 7;

/** An ISO week belongs to the year of its Thursday. */
function thursdayOf(clock: Date): Date {
  return new Date(clock.getTime() + (3 - daysSinceMonday(clock)) * dayMs);
}

/** Each code's width and value. The wall clock is held as UTC, so no zone can bend it. */
const numbers: Record<string, [number, (clock: Date) => number]> = {
  Y: [4, (clock) => clock.getUTCFullYear()],
  C: [2, (clock) => Math.floor(clock.getUTCFullYear() / 100)],
  y: [2, (clock) => clock.getUTCFullYear() % 100],
  m: [2, (clock) => clock.getUTCMonth() + 1],
  d: [2, (clock) => clock.getUTCDate()],
  e: [2, (clock) => clock.getUTCDate()],
  j: [3, (clock) => dayOfYear(clock) + 1],
  H: [2, (clock) => clock.getUTCHours()],
  I: [2, (clock) => clock.getUTCHours() % 12 || 12],
  M: [2, (clock) => clock.getUTCMinutes()],
  S: [2, (clock) => clock.getUTCSeconds()],
  u: [1, (clock) => daysSinceMonday(clock) + 1],
  w: [1, (clock) => clock.getUTCDay()],
  U: [2, (clock) => Math.floor((dayOfYear(clock) + 7 - clock.getUTCDay()) / 7)],
  W: [2, (clock) => Math.floor((dayOfYear(clock) + 7 - daysSinceMonday(clock)) / 7)],
  V: [2, (clock) => Math.floor(dayOfYear(thursdayOf(clock)) / 7) + 1],
  G: [4, (clock) => thursdayOf(clock).getUTCFullYear()],
};

const words: Record<string, (clock: Date, time: Time) => string | undefined> = {
  B: (clock) => months[clock.getUTCMonth()],
  b: (clock) => months[clock.getUTCMonth()]?.slice(0, 3),
  A: (clock) => weekdays[clock.getUTCDay()],
  a: (clock) => weekdays[clock.getUTCDay()]?.slice(0, 3),
  p: (clock) => (clock.getUTCHours() < 12 ? 'AM' : 'PM'),
  F: (_clock, time) => strftime('%Y-%m-%d', time),
  T: (_clock, time) => strftime('%H:%M:%S', time),
  R: (_clock, time) => strftime('%H:%M', time),
  z: (_clock, { offset }) => offset?.replace(':', ''),
  s: (_clock, { local, offset }) =>
    String(Date.parse(`${local.slice(0, 19)}${offset ?? 'Z'}`) / 1000),
  '%': () => '%',
};

const codePattern = /%(-?)([1-9]?)(.?)/gsu;

/** As in ExifTool: `%f` is `.12`, `%3f` is `.120`, and a minus drops the point. */
function fraction(local: string, bare: boolean, width: number): string {
  const written = local.slice(20);
  const digits = width > 0 ? written.padEnd(width, '0').slice(0, width) : written;
  return bare || digits === '' ? digits : `.${digits}`;
}

/** Throws for a code that `strftime` lacks. `start` is where the format stands in its template. */
export function checkDateFormat(format: string, start: number): void {
  for (const { 0: written, 2: width, 3: code = '', index } of format.matchAll(codePattern)) {
    const position = start + index;
    if (code === '%' && /^[-+]?\d*[cef]/.test(format.slice(index + 2))) {
      throw new Failure(
        'invalid',
        "ExifTool's %%f, %%c and %%e are not needed: use {name}; suffixes and the extension are added for you.",
        { position },
      );
    }
    if (code === 'f' || (!width && (code in numbers || code in words))) continue;
    throw new Failure(
      'invalid',
      `"${written}" is not a date code. The usual ones are %Y, %m, %d, %H, %M and %S.`,
      { position },
    );
  }
}

/** In English and on the photo's own clock, whatever the computer's language and zone. */
export function strftime(format: string, time: Time): string {
  const clock = new Date(`${time.local.slice(0, 19)}Z`);
  return format.replace(codePattern, (_written, minus: string, width: string, code: string) => {
    if (code === 'f') return fraction(time.local, minus !== '', Number(width));
    const number = numbers[code];
    if (!number) return words[code]?.(clock, time) ?? '';
    const [digits, valueOf] = number;
    return String(valueOf(clock)).padStart(minus ? 0 : digits, code === 'e' ? ' ' : '0');
  });
}
