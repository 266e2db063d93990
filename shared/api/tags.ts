import { z } from 'zod';
import { itemId, selectionSchema } from '../selection.ts';
import { takes } from './declaration.ts';

export interface Tag {
  /** ExifTool's family 1 group: `ExifIFD`, `XMP-dc`. */
  group: string;
  name: string;
  value: string;
  /** The value stands for data, such as an embedded preview. */
  binary: boolean;
}

interface FileTags {
  name: string;
  tags: Tag[];
}

/** Whether a tag's data is a picture or a film that can be saved as a file. */
export function isEmbeddedMedia({ name, binary }: Tag): boolean {
  return binary && /(Image\d*|TIFF|PNG|JpgFromRaw\d?|Thumbnail|Video|VideoFile)$/.test(name);
}

/** `file` counts from 0 in the item's files. */
const fileOfItem = { id: itemId, file: z.number().int().nonnegative().default(0) };

export const tagsContract = {
  'tags.list': takes(fileOfItem).returns<Tag[]>(),
  /** The tags of the two selected photos, the older first. */
  'tags.pair': takes({ selection: selectionSchema }).returns<[FileTags, FileTags]>(),
  /** Saves a binary tag under a free name in the folder, and gives the path. */
  'tags.save': takes({
    ...fileOfItem,
    group: z.string(),
    name: z.string(),
    folder: z.string().min(1),
  }).returns<string>(),
};
