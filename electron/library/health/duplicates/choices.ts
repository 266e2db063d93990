import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { conflictsOf, fieldNoun } from '../../../../shared/duplicate-merge.ts';
import type { Item, ItemFile } from '../../../../shared/item.ts';
import { causeOf } from '../../runtime/system-error.ts';
import { fileDigest } from '../file-digest.ts';

/** How Lightroom and Camera Raw, and darktable, mark a sidecar that says how to develop a photo. */
const developSettings = /\bcrs:\w|\bdarktable:operation\b/;

async function holdsAdjustments({ path, role }: ItemFile): Promise<boolean> {
  if (role === 'companion') return !/\.thm$/i.test(path);
  return role === 'sidecar' && developSettings.test(await readFile(path, 'utf8'));
}

/** A file of the copy that holds another program's work on the picture, and that the keeper lacks. */
async function ownAdjustments(keeper: Item, copy: Item): Promise<ItemFile | null> {
  for (const file of copy.files) {
    if (!(await holdsAdjustments(file))) continue;
    const fellows = keeper.files.filter(({ role }) => role === file.role);
    const digests = await Promise.all(fellows.map(({ path }) => fileDigest(path)));
    if (!digests.includes(await fileDigest(file.path))) return file;
  }
  return null;
}

/** What would go with the copy that only its owner can give up; null if nothing. */
export async function choiceToMake(keeper: Item, copy: Item): Promise<string | null> {
  const review = 'Review the two, and choose.';
  const [field] = conflictsOf(keeper, copy);
  if (field) return `Its ${fieldNoun(field)} is not that of ${keeper.name}. ${review}`;
  if (copy.orientation !== 1 && copy.orientation !== keeper.orientation) {
    return `It is turned another way than ${keeper.name}. ${review}`;
  }
  try {
    const file = await ownAdjustments(keeper, copy);
    return file && `${basename(file.path)} holds adjustments that ${keeper.name} lacks. ${review}`;
  } catch (error) {
    return `Its sidecars could not be compared with those of ${keeper.name}: ${causeOf(error)}.`;
  }
}
