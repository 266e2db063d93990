import { textFields, type TextField } from '../../../shared/fields.ts';
import type { ColourLabel, Flag, MetadataChange } from '../../../shared/item.ts';
import { keywordLeaf } from '../../../shared/keywords.ts';
import { cutToBytes } from '../../../shared/template/safe-name.ts';
import type { Assignments, Target } from './assignments.ts';
import { digiKamLabels, markTags, peopleTags } from './description-tags.ts';
import { iptcKeywordBytes, keywordTags, partsOf } from './keyword-tags.ts';
import { rejectedByRating } from './tag-record.ts';

/** All of a JPEG's EXIF, with its thumbnail and maker notes, must fit in 64 kB. */
const longestExifText = 2000;

export function splitList(text: string): string[] {
  return text.split(/\s*;\s*/).filter(Boolean);
}

export function writeText(out: Assignments, field: TextField, text: string | null): void {
  const { xmp, iptc, exif, mirrors = [], shape, choices } = textFields[field];
  const values = text === null ? [] : shape === 'list' ? splitList(text) : [text];
  if (choices) out.set(xmp, text && (text === choices[0] ? 'True' : 'False'));
  // Naming the default language leaves the translations alone.
  else out.set(shape === 'languages' ? `${xmp}-x-default` : xmp, values);
  if (iptc) {
    // IPTC's country code has exactly three characters.
    const fitted = values.map((value) => cutToBytes(value, iptc.bytes));
    out.set(iptc.tag, field === 'countryCode' ? fitted.map((code) => code.padEnd(3)) : fitted);
  }
  if (exif) out.set(exif, text && cutToBytes(text, longestExifText));
  out.update(mirrors, text);
}

export function writeKeywords(out: Assignments, keywords: readonly string[]): void {
  const words = [...partsOf(keywords)];
  const slashed = keywords.map((keyword) => keyword.replaceAll('|', '/'));
  out.set(keywordTags.paths, keywords);
  out.set(keywordTags.words, words);
  out.set(keywordTags.iptc, [...new Set(words.map((word) => cutToBytes(word, iptcKeywordBytes)))]);
  out.update([...keywordTags.slashed, ...keywordTags.slashedMirrors], slashed);
  out.update(keywordTags.pathMirrors, keywords);
  // Windows has no way to keep a semicolon inside a keyword.
  const leaves = keywords.map(keywordLeaf).filter((leaf) => !leaf.includes(';'));
  out.update(keywordTags.windows, [...new Set(leaves)].join(';') || null);
}

/** A face region outlives the name on it. */
export function writePeople(out: Assignments, people: readonly string[], { record }: Target): void {
  out.set(peopleTags.shown, people);
  const removed = (record.stated?.people ?? []).filter((name) => !people.includes(name));
  const spellings = [...new Set(removed.flatMap((name) => [name, name.normalize('NFD')]))];
  for (const tag of peopleTags.regions) if (out.holds(tag)) out.amend(tag, '-', spellings);
}

const windowsPercent = [0, 1, 25, 50, 75, 99];

function writeRating(out: Assignments, rating: number): void {
  out.set(markTags.rating, rating);
  out.update(markTags.ratingMirrors, rating);
  out.update(markTags.percentMirrors, windowsPercent[rating] ?? null);
}

function writeFlag(out: Assignments, flag: Flag | null): void {
  out.set(markTags.pick, flag && { pick: 1, reject: -1 }[flag]);
  out.update(markTags.good, flag && { pick: 'True', reject: 'False' }[flag]);
  out.update(markTags.digiKamPick, flag ? { pick: 3, reject: 1 }[flag] : 0);
}

function writeLabel(out: Assignments, label: ColourLabel | null): void {
  out.set(markTags.label, label && label.charAt(0).toUpperCase() + label.slice(1));
  out.update(markTags.digiKamLabel, label ? digiKamLabels[label] : 0);
}

export function writeMarks(out: Assignments, { rating, flag, label }: MetadataChange): void {
  // A rating of -1 stands for both, so changing either must spell out the other.
  if (out.holds(rejectedByRating)) {
    if (rating !== undefined) writeFlag(out, 'reject');
    if (flag !== undefined && flag !== 'reject') writeRating(out, 0);
  }
  if (rating !== undefined) writeRating(out, rating);
  if (flag !== undefined) writeFlag(out, flag);
  if (label !== undefined) writeLabel(out, label);
}
