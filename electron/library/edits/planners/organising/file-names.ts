import { stemOf } from '../../../../../shared/template/rendering.ts';
import { appleOriginalStem, folded, takeoutMatch } from '../../../scan/family.ts';
import { isMedia, roleByName } from '../../../scan/file-kinds.ts';

const extensionOf = (name: string) => name.slice(stemOf(name).length);

function takeoutEnding(name: string, media: readonly string[]): string {
  const [photo = ''] = media.toSorted((a, b) => takeoutMatch(name, b) - takeoutMatch(name, a));
  if (folded(stemOf(name)) === folded(stemOf(photo))) return extensionOf(name);
  // Takeout's cuts and its misplaced counters make sense for the old name only.
  const isSupplement = folded(name).includes(`${folded(extensionOf(photo))}.s`);
  return `${extensionOf(photo)}${isSupplement ? '.supplemental-metadata' : ''}${extensionOf(name)}`;
}

function companionName(name: string, stem: string, media: readonly string[]): string {
  if (roleByName(name) === 'takeout') return stem + takeoutEnding(name, media);
  const own = folded(stemOf(name));
  if (media.some((photo) => folded(photo) === own)) {
    return stem + extensionOf(stemOf(name)) + extensionOf(name);
  }
  if (roleByName(name) !== 'companion' || appleOriginalStem(own) === own) {
    return stem + extensionOf(name);
  }
  // An iPhone's IMG_O1234.AAE stands beside IMG_1234.AAE, so the two need different endings.
  if (/^img_\d/i.test(stem)) return `${stem.slice(0, 4)}O${stem.slice(4)}${extensionOf(name)}`;
  return stem + extensionOf(media[0] ?? '') + extensionOf(name);
}

/**
 * The names of an item's files, the main one first, once that has a new stem. Each keeps its
 * extension and its convention: `a.xmp`, `a.raf.xmp`, `a.jpg.json`.
 */
export function namesWithStem(names: readonly string[], stem: string): readonly string[] {
  if (stemOf(names[0] ?? '') === stem) return names;
  const media = names.filter((name) => isMedia(roleByName(name)));
  return names.map((name) =>
    media.includes(name) ? stem + extensionOf(name) : companionName(name, stem, media),
  );
}
