import { Failure } from './failure.ts';

/** A signed length of time. Months are kept apart, since their length depends on the date. */
export interface Duration {
  months: number;
  milliseconds: number;
}

const monthsIn = { y: 12, mo: 1 };
const millisecondsIn = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };
const longestInYears = 1000;

const amount = String.raw`\d+(?:[.,]\d+)?`;
const withUnits = new RegExp(
  `^(?:(\\d+)y)?(?:(\\d+)mo)?(?:(${amount})d)?(?:(${amount})h)?(?:(${amount})m(?:in)?)?(?:(${amount})s)?$`,
);
const asClock = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

/** Years, months, days, hours, minutes and seconds, as typed. */
function amountsIn(text: string): (string | undefined)[] | null {
  if (text === '0') return [];
  const clock = asClock.exec(text);
  if (clock) return ['0', '0', '0', ...clock.slice(1)];
  return text === '' ? null : (withUnits.exec(text)?.slice(1) ?? null);
}

/** Reads `-1h30m`, `+80s`, `1y 2mo`, `1.5h` or `-1:30:00`. One sign stands for the whole. */
export function parseDuration(text: string): Duration {
  const typed = text
    .toLowerCase()
    .replace('−', '-')
    .replace(/\s+(?!\d)|(?<![\d\s])\s+/g, '')
    .trim();
  const amounts = amountsIn(typed.replace(/^[+-]/, ''));
  if (!amounts) {
    throw new Failure(
      'invalid',
      `"${text}" is not a length of time. Use y, mo, d, h, m and s in that order, as in -1h30m.`,
    );
  }
  const [y = 0, mo = 0, d = 0, h = 0, m = 0, s = 0] = amounts.map((value = '0') =>
    Number(value.replace(',', '.')),
  );
  const months = y * monthsIn.y + mo;
  const milliseconds = Math.round(
    d * millisecondsIn.d + h * millisecondsIn.h + m * millisecondsIn.m + s * millisecondsIn.s,
  );
  if (months / 12 + milliseconds / millisecondsIn.d / 365.25 > longestInYears) {
    throw new Failure('invalid', `"${text}" is longer than 1,000 years.`);
  }
  return typed.startsWith('-')
    ? { months: 0 - months, milliseconds: 0 - milliseconds }
    : { months, milliseconds };
}

/** A duration of fixed length, in seconds. */
export function parseSeconds(text: string): number {
  const { months, milliseconds } = parseDuration(text);
  if (months !== 0) {
    throw new Failure('invalid', `"${text}" has no fixed length. Use d, h, m and s.`);
  }
  return milliseconds / 1000;
}

function inUnits(total: number, units: Record<string, number>): string {
  let text = '';
  let rest = Math.abs(total);
  for (const [unit, size] of Object.entries(units)) {
    const count = unit === 's' ? rest / size : Math.floor(rest / size);
    if (count > 0) text += `${count}${unit}`;
    rest %= size;
  }
  return text;
}

/** `+1y2mo`, `-1h30m`, `0s`: what `parseDuration` reads. */
export function formatDuration({ months, milliseconds }: Duration): string {
  const text = inUnits(months, monthsIn) + inUnits(milliseconds, millisecondsIn);
  if (text === '') return '0s';
  return `${months < 0 || milliseconds < 0 ? '-' : '+'}${text}`;
}

/** `+1m20s`: what `parseSeconds` reads. */
export function formatSeconds(seconds: number): string {
  return formatDuration({ months: 0, milliseconds: Math.round(seconds * 1000) });
}
