import { mistake, type Range } from './syntax.ts';

type ReadValue<T> = (text: string, position: number) => T;

/** `4`, `>=4`, `<2.8`, `24..70`, `24..` or `..70`. */
export function readRange<T>(text: string, position: number, read: ReadValue<T>): Range<T> {
  const bound = (from: number, to: number, included = true) => ({
    value: read(text.slice(from, to), position + from),
    included,
  });
  const comparison = /^[<>]=?/.exec(text)?.[0];
  if (comparison) {
    const only = bound(comparison.length, text.length, comparison.endsWith('='));
    return comparison.startsWith('>') ? { low: only, high: null } : { low: null, high: only };
  }
  const dots = text.indexOf('..');
  if (dots < 0) return { low: bound(0, text.length), high: bound(0, text.length) };
  if (text === '..') throw mistake('A range needs a start or an end.', position);
  return {
    low: dots > 0 ? bound(0, dots) : null,
    high: dots + 2 < text.length ? bound(dots + 2, text.length) : null,
  };
}

const datePattern =
  /^(\d{4})(?:[-/:](\d\d?)(?:[-/:](\d\d?)(?:[T ](\d\d?)(?::(\d\d)(?::(\d\d))?)?)?)?)?$/i;

/** The beginning of a wall clock, as far as it was typed. */
export function readDate(text: string, position: number): string {
  const match = datePattern.exec(text);
  if (!match) {
    throw mistake(`"${text}" is not a date. Write 2019, 2019-06 or 2019-06-15.`, position);
  }
  const typed = match.slice(1).filter(Boolean);
  const separators = ['', '-', '-', 'T', ':', ':'];
  const date = typed.map((part, at) => `${separators[at] ?? ''}${part.padStart(2, '0')}`).join('');
  const whole = date + '0000-01-01T00:00:00'.slice(date.length);
  const instant = new Date(`${whole}Z`);
  if (Number.isNaN(instant.getTime()) || !instant.toISOString().startsWith(whole)) {
    throw mistake(`The calendar has no ${text}.`, position);
  }
  return date;
}

/** Sorts after every wall clock that begins with `date`. */
export function endOf(date: string): string {
  return `${date}~`;
}

export function inRange(value: number, { low, high }: Range<number>): boolean {
  const fromLow = !low || value > low.value || (low.included && value === low.value);
  const toHigh = !high || value < high.value || (high.included && value === high.value);
  return fromLow && toHigh;
}
