import { isMedia, roleByName } from './file-kinds.ts';

/** Takeout cuts a name to this many characters before it adds `.json`. */
const takeoutCut = 46;
/** So much of a stem survives that cut, whatever part of an extension follows it. */
const cutFamilyLength = 40;

const supplement = '.supplemental-metadata';
/** Google Photos marks an edited copy in the account's language. */
const editedMark =
  /-(edited|bearbeitet|modifié|editado|ha editado|modificato|bewerkt|edytowane|redigerad|編集済み)(?=(\(\d+\))?$)/;
const counterAtEnd = /\(\d+\)$/;

/** Names compare as they do on macOS and Windows. */
export function folded(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

export function stemOf(name: string): string {
  return name.slice(0, name.lastIndexOf('.'));
}

function withoutMediaExtension(name: string): string {
  return isMedia(roleByName(name)) ? stemOf(name) : name;
}

/** `img_1.jpg(1).json` describes the second of the photos that were called `img_1.jpg`. */
function takeoutParts(jsonName: string): { base: string; counter: string } {
  const stem = stemOf(folded(jsonName));
  const counter = counterAtEnd.exec(stem)?.[0] ?? '';
  return { base: stem.slice(0, stem.length - counter.length), counter };
}

function isCut(base: string): boolean {
  // Takeout counts a name's characters in some exports and its bytes in others.
  return base.length === takeoutCut || Buffer.byteLength(base) === takeoutCut;
}

function withoutSupplement(base: string): string {
  const dot = base.lastIndexOf('.');
  return dot > 0 && supplement.startsWith(base.slice(dot)) ? base.slice(0, dot) : base;
}

/** Whether the name of a Takeout JSON lost some of its photo's name. */
export function hasCutName(name: string): boolean {
  if (roleByName(name) !== 'takeout') return false;
  const { base } = takeoutParts(name);
  return isCut(base) && !isMedia(roleByName(withoutSupplement(base)));
}

/** The start of a family, as far as a cut name is sure to have kept it. */
export function cutFamily(family: string): string {
  const room = new Uint8Array(cutFamilyLength);
  return family.slice(0, new TextEncoder().encodeInto(family, room).read);
}

/**
 * What the names of all files that may be one item have in common, so that an item can be put
 * together again without a look at the rest of its directory.
 */
export function familyOf(name: string): string {
  const role = roleByName(name);
  if (role === 'takeout') {
    const { base, counter } = takeoutParts(name);
    if (hasCutName(name)) return cutFamily(base);
    return withoutMediaExtension(withoutSupplement(base)).replace(editedMark, '') + counter;
  }
  const stem = stemOf(folded(name));
  const photoStem = withoutMediaExtension(stem);
  return (role === 'companion' ? appleOriginalStem(photoStem) : photoStem).replace(editedMark, '');
}

/** An iPhone saves the first adjustments of `IMG_1234` as `IMG_O1234.AAE`. */
export function appleOriginalStem(stem: string): string {
  return stem.replace(/^img_o(?=\d)/, 'img_');
}

/** The name that a photo had before Google Photos edited it; null if it is no edited copy. */
export function uneditedName(name: string): string | null {
  const stem = stemOf(folded(name));
  return editedMark.test(stem)
    ? stem.replace(editedMark, '') + name.slice(stemOf(name).length)
    : null;
}

/** How surely a Takeout JSON is a photo's: 3 by its whole name, 2 by a cut one, 1 by its stem. */
export function takeoutMatch(jsonName: string, photoName: string): number {
  const photo = folded(photoName);
  const stem = stemOf(photo);
  const { base, counter } = takeoutParts(jsonName);
  if (base + counter === stem) return 1;
  if (!stem.endsWith(counter)) return 0;
  const uncounted = stem.slice(0, stem.length - counter.length) + photo.slice(stem.length);
  if (withoutSupplement(base) === uncounted) return 3;
  if (!isCut(base) || !(uncounted + supplement).startsWith(base)) return 0;
  // Without a counter, a cut name is that of the first photo rather than of its namesakes.
  return counter === '' && counterAtEnd.test(stem) ? 1 : 2;
}
