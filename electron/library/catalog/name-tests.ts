import { fold, wordsOf } from '../../../shared/query/folding.ts';
import type { Naming } from '../../../shared/query/syntax.ts';

/** Says whether a term means a value that the catalogue holds. */
export type NameTest = (value: string) => boolean;

/** `*` stands for any text. Each piece is sought once, so no pattern can take long. */
function fits(pieces: readonly string[], text: string): boolean {
  const [first = '', ...middle] = pieces;
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let from = first.length;
  for (const piece of middle) {
    const at = text.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return text.length - last.length >= from && text.endsWith(last);
}

function isPattern({ value, exact, quoted }: Naming): boolean {
  return !exact && !quoted && value.includes('*');
}

/** The typed levels follow one another in a path: from its top if exact, else anywhere. */
export function pathTest(naming: Naming, separator: string | RegExp = '|'): NameTest {
  const levelsOf = (path: string) =>
    fold(path)
      .split(separator)
      .map((level) => level.trim());
  const wanted = levelsOf(naming.value)
    .filter(Boolean)
    .map((level) => (isPattern(naming) ? level.split('*') : [level]));
  if (wanted.length === 0) return () => false;
  const longest = wanted.flat().reduce((a, b) => (b.length > a.length ? b : a));
  return (path) => {
    // Rules out most of a large vocabulary before any path is split.
    if (!fold(path).includes(longest)) return false;
    const levels = levelsOf(path);
    const standsAt = (start: number) =>
      start + wanted.length <= levels.length &&
      wanted.every((pieces, at) => fits(pieces, levels[start + at] ?? ''));
    return naming.exact ? standsAt(0) : levels.some((_level, start) => standsAt(start));
  };
}

function wholeTest(naming: Naming): NameTest {
  const typed = fold(naming.value);
  const pieces = isPattern(naming) ? typed.split('*') : [typed];
  return (value) => fits(pieces, fold(value));
}

/** Whole words, so that `Ada` finds Ada Lovelace but not Adam. */
export function personTest(naming: Naming): NameTest {
  if (naming.exact) return wholeTest(naming);
  if (isPattern(naming)) return pathTest(naming, /\s+/);
  const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;
  const wanted = spaced(naming.value);
  return (value) => spaced(value).includes(wanted);
}

export function placeTest(naming: Naming): NameTest {
  const isPath = naming.exact || isPattern(naming) || naming.value.includes('|');
  if (isPath) return pathTest(naming);
  const holdsWords = personTest(naming);
  const [first = ''] = wordsOf(naming.value);
  return (path) => fold(path).includes(first) && path.split('|').some(holdsWords);
}

/** Any part of the name. Makers write `50mm`, `50 mm` and `50.0 mm`; none of them is `150mm`. */
export function equipmentTest(naming: Naming): NameTest {
  if (naming.exact || isPattern(naming)) return wholeTest(naming);
  const compact = (text: string) => fold(text).replace(/\.0(?!\d)|(?<!\d)\s+|\s+(?!\d)/g, '');
  const wanted = compact(naming.value);
  const startsNumber = /^\d/.test(wanted);
  return (value) =>
    compact(value)
      .split(wanted)
      .slice(0, -1)
      .some((before) => !startsNumber || !/\d$/.test(before));
}
