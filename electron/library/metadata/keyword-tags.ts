import { listOf, type RawTags } from './tag-values.ts';

export const keywordTags = {
  paths: 'XMP-lr:HierarchicalSubject',
  words: 'XMP-dc:Subject',
  iptc: 'IPTC:Keywords',
  windows: 'IFD0:XPKeywords',
  slashed: ['XMP-digiKam:TagsList', 'XMP-microsoft:LastKeywordXMP'],
  /** Kept in step, but not read. */
  pathMirrors: ['XMP-mediapro:CatalogSets'],
  slashedMirrors: ['XMP-microsoft:LastKeywordIPTC'],
} as const;

export const iptcKeywordBytes = 64;

function pathOf(text: string, separator: string | RegExp = '|'): string {
  const parts = text.split(separator).map((part) => part.trim());
  return parts.filter(Boolean).join('|');
}

export function partsOf(paths: readonly string[]): Set<string> {
  return new Set(paths.flatMap((path) => path.split('|')));
}

/** IPTC cuts a long word short, and a legacy code page turns other scripts into "?". */
function isDamagedCopy(word: string, known: readonly string[]): boolean {
  if (Buffer.byteLength(word) > iptcKeywordBytes - 5) {
    return known.some((whole) => whole.startsWith(word));
  }
  const skeleton = (text: string) => text.replace(/[^ -~]/gu, '?');
  return word.includes('?') && known.some((whole) => skeleton(whole) === skeleton(word));
}

/** Each program's keywords: the paths, and the flat words that are no part of one. */
export function readKeywords(tags: RawTags): { paths: string[]; words: string[] } {
  const piped = listOf(tags, keywordTags.paths).map((text) => pathOf(text));
  const subject = listOf(tags, keywordTags.words);
  const windows = listOf(tags, keywordTags.windows).flatMap((text) => text.split(';'));
  // "AC/DC" is one word where another tag spells it so, and a path where none does.
  const spelled = new Set(piped.map((path) => path.replaceAll('|', '/')));
  const slashed = keywordTags.slashed
    .flatMap((tag) => listOf(tags, tag))
    .filter((text) => !spelled.has(text) && !subject.includes(text))
    .map((text) => pathOf(text, /[/|]/));
  const known = [...partsOf([...piped, ...slashed]), ...subject];
  const iptc = listOf(tags, keywordTags.iptc).filter((word) => !isDamagedCopy(word, known));
  const flat = [...subject, ...iptc, ...windows, ...slashed]
    .map((text) => pathOf(text))
    .filter((text) => !(text.includes('/') && spelled.has(text) && !piped.includes(text)));
  const paths = [...new Set([...piped, ...flat.filter((text) => text.includes('|'))])];
  return { paths: paths.filter(Boolean), words: looseWords(paths, flat) };
}

export function looseWords(paths: readonly string[], words: readonly string[]): string[] {
  const parts = partsOf(paths);
  return [...new Set(words)].filter((word) => word && !word.includes('|') && !parts.has(word));
}
