import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import sharp from 'sharp';
import { findProgram } from '../../scripts/programs.ts';
import { mediaUrl } from '../../shared/media-url.ts';

export const ffmpeg = findProgram('ffmpeg');

/** Red, green, blue and white, in reading order. */
export function quadrants(width = 96, height = 64) {
  const colours = Buffer.from([255, 0, 0, 0, 255, 0, 0, 0, 255, 255, 255, 255]);
  return sharp(colours, { raw: { width: 2, height: 2, channels: 3 } })
    .resize(width, height, { fit: 'fill', kernel: 'nearest' })
    .png();
}

/** The initials of the colours of a picture's quadrants, in reading order: `rgbw`. */
export async function quadrantsOf(picture) {
  const pixels = await sharp(picture).removeAlpha().resize(8, 8, { fit: 'fill' }).raw().toBuffer();
  const names = { 100: 'r', '010': 'g', '001': 'b', 111: 'w' };
  return [9, 14, 49, 54]
    .map((at) => [...pixels.subarray(3 * at, 3 * at + 3)].map((value) => +(value > 127)).join(''))
    .map((bits) => names[bits] ?? '?')
    .join('');
}

/** A picture with shapes and grain enough to pass for a photo, different for each seed. */
export async function scene(seed, width = 900, height = 600) {
  const noise = (across, down) => {
    const bytes = createHash('shake256', { outputLength: across * down * 3 })
      .update(seed)
      .digest();
    const raw = { width: across, height: down, channels: 3 };
    return sharp(bytes, { raw }).resize(width, height, { fit: 'fill' });
  };
  const grain = await noise(60, 40).ensureAlpha(0.25).png({ compressionLevel: 0 }).toBuffer();
  const whole = noise(9, 6)
    .composite([{ input: grain }])
    .removeAlpha();
  return sharp(await whole.png({ compressionLevel: 0 }).toBuffer());
}

export async function save(image, path) {
  mkdirSync(dirname(path), { recursive: true });
  await image.toFile(path);
  return path;
}

export function makeVideo(path, ...options) {
  const source = ['-f', 'lavfi', '-i', 'testsrc=size=160x96:rate=5:duration=1'];
  execFileSync(ffmpeg, ['-v', 'error', ...source, '-pix_fmt', 'yuv420p', ...options, path]);
  return path;
}

export function requestMedia(library, item, rendition = 'thumbnail', init = {}) {
  const request = new Request(`http://localhost${mediaUrl(item, rendition)}`, init);
  return library.services.previews.respond(request);
}

/** Null where nothing can be drawn. */
export async function pictureOf(library, item, rendition) {
  const response = await requestMedia(library, item, rendition);
  return response.status === 204 ? null : Buffer.from(await response.arrayBuffer());
}

export async function sizeOf(picture) {
  const { width, height } = await sharp(picture).metadata();
  return [width, height];
}

/** Flips a bit as a failing disk would: the size and the modification time stay. */
export function rot(path) {
  const { atimeMs, mtimeMs } = statSync(path);
  const content = readFileSync(path);
  content[content.length - 200] ^= 1;
  writeFileSync(path, content);
  utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
}
