/** Stands between the levels of a keyword: `Places|Italy|Rome`. */
export const keywordSeparator = '|';

export const longestKeyword = 1000;

/**
 * A keyword as it is stored: NFC, on one line, with no empty level and no space around a level.
 * Empty if nothing is left. Commas, slashes and case are the user's own.
 */
export function normaliseKeyword(typed: string): string {
  return typed
    .normalize('NFC')
    .split(keywordSeparator)
    .map((level) => level.replace(/\p{Cc}+/gu, ' ').trim())
    .filter((level) => level !== '')
    .join(keywordSeparator);
}

/** Splits at `separator`, except between double quotes, which are dropped. */
function splitOutsideQuotes(text: string, separator: RegExp): string[] {
  const entry = new RegExp(
    `\\s*"([^"]*)"\\s*(?=${separator.source}|$)|(?:(?!${separator.source}).)+`,
    'gsu',
  );
  return [...text.matchAll(entry)].map(([whole, quoted]) => quoted ?? whole);
}

/**
 * The keywords of a pasted list. Lines, tabs and semicolons separate them; commas do only where
 * there is none of those, so `Rivera, Sam` survives in a list of lines, or in double quotes.
 */
export function splitKeywordList(pasted: string): string[] {
  const text = pasted.trim();
  const strong = /[\n\r\t;]/;
  const entries = splitOutsideQuotes(text, strong.test(text) ? strong : /[,，、]/);
  return [...new Set(entries.map(normaliseKeyword))].filter((keyword) => keyword !== '');
}

export function keywordLevels(keyword: string): string[] {
  return keyword.split(keywordSeparator);
}

/** `Rome` for `Places|Italy|Rome`. */
export function keywordLeaf(keyword: string): string {
  return keyword.slice(keyword.lastIndexOf(keywordSeparator) + 1);
}

/** `Places|Italy` for `Places|Italy|Rome`; null at the top of the tree. */
export function keywordParent(keyword: string): string | null {
  const end = keyword.lastIndexOf(keywordSeparator);
  return end < 0 ? null : keyword.slice(0, end);
}

/** Whether the keyword is `branch` itself, or lies below it. */
export function isInBranch(keyword: string, branch: string): boolean {
  return keyword === branch || keyword.startsWith(branch + keywordSeparator);
}

/** Where the keyword lies once the branch `from` has become `to`. */
export function rebranched(keyword: string, from: string, to: string): string {
  return isInBranch(keyword, from) ? to + keyword.slice(from.length) : keyword;
}
