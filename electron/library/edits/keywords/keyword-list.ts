import { Failure } from '../../../../shared/failure.ts';
import {
  keywordLeaf,
  keywordLevels,
  keywordSeparator,
  longestKeyword,
  normaliseKeyword,
} from '../../../../shared/keywords.ts';

const tabWidth = 8;

/*
 * Lightroom's list has a keyword on each line, below the nearest line that is indented less.
 * `[Name]` is a keyword that is not exported, and `{name}` a synonym of the one above.
 */

/** Editors turn tabs into spaces, so only the order of indents counts. */
function widthOf(indent: string): number {
  return indent.replaceAll('\t', ' '.repeat(tabWidth)).length;
}

function nameOn(line: string, number: number): string {
  const refuse = (cause: string) => new Failure('invalid', `line ${number} ${cause}`);
  const text = line.trim();
  if (text.length > longestKeyword) throw refuse('is too long for a keyword');
  if (text.includes('\t')) throw refuse('has several columns, and a keyword list has one');
  if (/\p{Cc}/u.test(text)) throw refuse('is not text');
  // A spreadsheet puts quotes around a cell with a comma or a quote in it.
  const quoted = /^"((?:[^"]|"")*)"$/.exec(text)?.[1];
  if (quoted !== undefined) return normaliseKeyword(quoted.replaceAll('""', '"'));
  if (/^\{.*\}$/.test(text)) return '';
  return normaliseKeyword(/^\[([^[\]]+)\]$/.exec(text)?.[1] ?? text);
}

/** Each keyword and every branch above it. */
export function withBranches(keywords: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const keyword of keywords) {
    const levels = keywordLevels(keyword);
    levels.forEach((_, depth) => all.add(levels.slice(0, depth + 1).join(keywordSeparator)));
  }
  return all;
}

/** A Failure's message is the end of a sentence: "line 3 is not text". */
export function parseKeywordList(text: string): string[] {
  const keywords: string[] = [];
  let above: { width: number; keyword: string }[] = [];
  // Lists that were joined end to end have a byte-order mark in the middle.
  const lines = text.replace(/[\uFEFF\u200B]/g, '').split(/\r\n|[\r\n\u2028]/);
  lines.forEach((line, index) => {
    const name = nameOn(line, index + 1);
    if (name === '') return;
    const width = widthOf(line.slice(0, line.length - line.trimStart().length));
    above = above.filter((branch) => branch.width < width);
    const parent = above.at(-1)?.keyword;
    const keyword = parent ? parent + keywordSeparator + name : name;
    if (keyword.length > longestKeyword) {
      throw new Failure('invalid', `line ${index + 1} is too long for a keyword`);
    }
    above.push({ width, keyword });
    keywords.push(keyword);
  });
  return [...withBranches(keywords)];
}

const alphabetical = new Intl.Collator('en', { numeric: true });

function inTreeOrder(a: string, b: string): number {
  const [left, right] = [keywordLevels(a), keywordLevels(b)];
  const depth = left.findIndex((level, index) => level !== right[index]);
  const [mine, theirs] = [left[depth], right[depth]];
  if (mine === undefined || theirs === undefined) return left.length - right.length;
  return alphabetical.compare(mine, theirs) || (mine < theirs ? -1 : 1);
}

/** A name that would be read as a mark of the format goes in quotes. */
function spelled(name: string): string {
  return /^(".*"|\{.*\}|\[.*\])$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

export function formatKeywordList(keywords: Iterable<string>): string {
  return [...withBranches(keywords)]
    .sort(inTreeOrder)
    .map(
      (keyword) =>
        `${'\t'.repeat(keywordLevels(keyword).length - 1)}${spelled(keywordLeaf(keyword))}\n`,
    )
    .join('');
}
