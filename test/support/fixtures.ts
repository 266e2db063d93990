import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import sharp from 'sharp';
import { writeTags } from './plain-exiftool.ts';

/**
 * Draws a small picture, different for each name (or `seed`), in the format of its extension.
 * `taken` (`2019:11:20 14:03:07`) is quick; other `tags` cost a run of ExifTool.
 */
export async function makePhoto(
  path,
  { taken, camera, tags, width = 96, height = 64, seed = basename(path) } = {},
) {
  const colours = createHash('shake256', { outputLength: 6 * 4 * 3 })
    .update(seed)
    .digest();
  const exif = {
    ...(taken && { IFD2: { DateTimeOriginal: taken } }),
    ...(camera && { IFD0: { Make: camera.split(' ')[0], Model: camera } }),
  };
  let image = sharp(colours, { raw: { width: 6, height: 4, channels: 3 } }).resize(width, height, {
    fit: 'fill',
  });
  if (taken || camera) image = image.withExif(exif);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, await image.toFormat(extname(path).slice(1).toLowerCase()).toBuffer());
  if (tags) writeTags(path, tags);
  return path;
}
