import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exiftool, tagsOf, writeTags } from '../../support/plain-exiftool.ts';
import {
  ffmpeg,
  makeVideo,
  pictureOf,
  quadrants,
  quadrantsOf,
  scene,
  sizeOf,
} from '../../support/pictures.ts';
import { found, workspace } from '../../support/workspace.ts';

async function byName(library, look) {
  const entries = found(library).map(async (item) => [
    item.name,
    await look(await pictureOf(library, item), item),
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Where the stored quadrants end up, for the EXIF orientations 1 to 8. */
const displayed = ['rgbw', 'grwb', 'wbgr', 'bwrg', 'rbgw', 'brwg', 'wgbr', 'gwrb'];

test('the content picks the decoder, whatever the name says', async () => {
  const { photos, scanned } = workspace();
  const names = {
    'a.jpg': 'jpeg',
    'b.png': 'png',
    'c.webp': 'webp',
    'd.gif': 'gif',
    'e.tif': 'tiff',
    'f.avif': 'avif',
    'g.heic': 'jpeg',
    'h.png': 'jpeg',
    'i.jpg': 'png',
    'j.nef': 'jpeg',
    '-k %s [Q=1] 🌄.jpg': 'jpeg',
  };
  for (const [name, format] of Object.entries(names)) {
    writeFileSync(join(photos, name), await quadrants().toFormat(format).toBuffer());
  }
  const drawn = await byName(await scanned(), quadrantsOf);
  expect(drawn).toEqual(Object.fromEntries(Object.keys(names).map((name) => [name, 'rgbw'])));
});

test.each(['jpeg', 'tiff', 'avif'])('each orientation of a %s is applied once', async (format) => {
  const { photos, scanned } = workspace();
  for (let orientation = 1; orientation <= 8; orientation++) {
    await quadrants()
      .withMetadata({ orientation })
      .toFormat(format)
      .toFile(join(photos, `${orientation}.${format}`));
  }
  const drawn = await byName(await scanned(), quadrantsOf);
  expect(displayed.map((_, index) => drawn[`${index + 1}.${format}`])).toEqual(displayed);
});

test('a sidecar’s orientation takes the place of the file’s own', async () => {
  const { photos, scanned } = workspace();
  for (const format of ['jpeg', 'avif']) {
    const path = join(photos, `${format}.${format}`);
    await quadrants().withMetadata({ orientation: 6 }).toFormat(format).toFile(path);
    exiftool('-XMP-tiff:Orientation#=3', `${path}.xmp`);
  }
  expect(await byName(await scanned(), quadrantsOf)).toEqual({
    'jpeg.jpeg': 'wbgr',
    'avif.avif': 'wbgr',
  });
});

test('colours are converted to sRGB', async () => {
  const { photos, scanned } = workspace();
  const colour = [190, 90, 60];
  const filled = ([r, g, b]) =>
    sharp({ create: { width: 64, height: 64, channels: 3, background: { r, g, b } } });
  await filled(colour).withIccProfile('p3').toFile(join(photos, 'p3.jpg'));
  await filled(colour).withIccProfile('p3').toFile(join(photos, 'p3-profile.avif'));
  await filled(colour).withIccProfile('p3').toColourspace('rgb16').toFile(join(photos, 'deep.png'));
  await filled(colour)
    .withIccProfile('cmyk')
    .toColourspace('cmyk')
    .toFile(join(photos, 'cmyk.jpg'));
  // The same colour in Adobe RGB, marked as cameras mark it: with no profile.
  await filled([168, 90, 63]).toFile(join(photos, 'adobe.jpg'));
  writeTags(join(photos, 'adobe.jpg'), { 'InteropIndex#': 'R03' });

  const errors = await byName(await scanned(), async (picture) => {
    const { channels } = await sharp(picture, { ignoreIcc: true }).stats();
    return Math.max(...channels.map(({ mean }, index) => Math.abs(mean - colour[index])));
  });
  expect(Object.keys(errors)).toHaveLength(5);
  // Ink does not give a colour back exactly.
  for (const [name, error] of Object.entries(errors)) {
    expect(error, name).toBeLessThan(name === 'cmyk.jpg' ? 16 : 5);
  }
});

test('transparency stays on screen, and turns white in a JPEG copy that has no metadata', async () => {
  const { photos, root, scanned } = workspace();
  const clear = { width: 80, height: 40, channels: 4, background: '#00000000' };
  await sharp({ create: clear }).toFile(join(photos, 'clear.png'));
  writeTags(join(photos, 'clear.png'), { 'EXIF:Orientation#': 6, Artist: 'Someone' });
  const library = await scanned();
  const [item] = found(library);
  expect((await sharp(await pictureOf(library, item)).stats()).isOpaque).toBe(false);

  const copy = { destination: join(root, 'copy.jpg'), longestSide: 40 };
  await library.services.previews.writeJpeg(item, copy);
  expect(await sizeOf(copy.destination)).toEqual([20, 40]);
  expect((await sharp(copy.destination).stats()).channels[0].min).toBeGreaterThan(250);
  expect(Object.keys(tagsOf(copy.destination)).filter((tag) => /IFD|XMP|ICC/.test(tag))).toEqual(
    [],
  );
  await expect(library.services.previews.writeJpeg(item, copy)).rejects.toThrow('there already');
});

test('each rendition has its size, and a panorama’s thumbnail still fills a tile', async () => {
  const { photos, scanned } = workspace();
  await quadrants(3000, 2000).jpeg().toFile(join(photos, 'large.jpg'));
  await quadrants(3000, 1000).jpeg().toFile(join(photos, 'wide.jpg'));
  const library = await scanned();
  const [large] = found(library, 'name:large*');
  expect(await byName(library, sizeOf)).toEqual({
    'large.jpg': [512, 341],
    'wide.jpg': [960, 320],
  });
  expect(await sizeOf(await pictureOf(library, large, 'preview'))).toEqual([2560, 1707]);
  expect(await sizeOf(await pictureOf(library, large, 'full'))).toEqual([3000, 2000]);
});

test('a cut-off file shows what there is, and one that cannot be drawn says why', async () => {
  const { photos, scanned, open } = workspace();
  const whole = await (await scene('cut')).jpeg().toBuffer();
  writeFileSync(join(photos, 'cut.jpg'), whole.subarray(0, whole.length / 2));
  writeFileSync(join(photos, 'empty.jpg'), '');
  writeFileSync(
    join(photos, 'drawing.png'),
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  );
  const huge = await quadrants().toBuffer();
  huge.writeUInt32BE(20_000, 16);
  huge.writeUInt32BE(20_000, 20);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
  writeFileSync(join(photos, 'huge.png'), huge);
  const library = await scanned();

  const outcomes = await byName(library, async (picture, { id }) => [
    picture !== null,
    await library.call('previews.problem', { id }),
  ]);
  expect(outcomes).toEqual({
    'cut.jpg': [true, expect.stringContaining('cut off')],
    'empty.jpg': [false, 'The file is empty.'],
    'drawing.png': [false, 'It is not in a format that Lightkeep can draw.'],
    'huge.png': [false, 'At 20000 × 20000 pixels it is over the limit of 268 megapixels.'],
  });
  await library.close();
  const { problems } = await (await open()).call('problems.list', { offset: 0, limit: 9 });
  expect(problems.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['cut.jpg', 'empty.jpg', 'huge.png'].map((name) => join(photos, name))),
  );
});

test.skipIf(!ffmpeg)('a video’s poster is shaped as a player shows it', async () => {
  const { photos, scanned } = workspace();
  makeVideo(join(photos, 'plain %d.webm'));
  makeVideo(join(photos, 'stretched.mkv'), '-vf', 'setsar=2');
  writeTags(makeVideo(join(photos, 'turned.mp4')), { Rotation: 90 });
  execFileSync(ffmpeg, [
    '-v',
    'error',
    '-i',
    join(photos, 'stretched.mkv'),
    '-frames:v',
    '1',
    join(photos, 'still.bmp'),
  ]);
  const sizes = await byName(await scanned(), sizeOf);
  expect(
    Object.entries(sizes)
      .sort()
      .map(([, size]) => size),
  ).toEqual([
    [160, 96],
    [160, 96],
    [320, 96],
    [96, 160],
  ]);
});

test.skipIf(!ffmpeg)('a playlist named as a video does not show another file', async () => {
  const { photos, scanned } = workspace();
  makeVideo(join(photos, 'real.mp4'));
  writeFileSync(join(photos, 'list.mp4'), 'ffconcat version 1.0\nfile real.mp4\n');
  expect(await byName(await scanned(), Boolean)).toEqual({ 'real.mp4': true, 'list.mp4': false });
});

test.skipIf(!ffmpeg)('without ffmpeg a THM stands in, and other videos wait for it', async () => {
  const { photos, root, scanned, open } = workspace();
  makeVideo(join(photos, 'bare.avi'));
  writeFileSync(join(photos, 'MVI_1.avi'), readFileSync(join(photos, 'bare.avi')));
  writeFileSync(join(photos, 'MVI_1.THM'), await quadrants().jpeg().toBuffer());
  const library = await scanned();
  const [[bare], [withThumbnail]] = [found(library, 'name:bare*'), found(library, 'name:MVI*')];
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('PATH', root);
  expect(await quadrantsOf(await pictureOf(library, withThumbnail))).toBe('rgbw');
  expect(await pictureOf(library, bare)).toBeNull();
  expect(library.services.previews.problems()).toMatchObject([
    { itemId: bare.id, reason: expect.stringContaining('ffmpeg') },
  ]);

  vi.unstubAllEnvs();
  await library.close();
  const again = await open();
  expect(await pictureOf(again, bare)).not.toBeNull();
  expect(again.services.previews.problems()).toEqual([]);
});
