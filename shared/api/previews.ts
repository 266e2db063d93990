import { itemId } from '../selection.ts';
import { takes } from './declaration.ts';
import type { LibraryFolder } from './folders.ts';

export const previewsContract = {
  /** Why an item has no picture, or only a part of one. Null if nothing is known against it. */
  'previews.problem': takes({ id: itemId }).returns<string | null>(),
  /** Draws the sample library, adds it and scans it. Answers when its photos are all there. */
  'sample.create': takes({}).returns<LibraryFolder>(),
};
