import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { HashIndex, radius } from '../../../electron/library/health/duplicates/hash-index.ts';
import { likenesses } from '../../../shared/api/health.ts';
import { copyCorpus, corpus, snapshot } from '../../support/folders.ts';
import { ffmpeg, makeVideo, save, scene } from '../../support/pictures.ts';
import { writeTags } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

/** Each group as its kind and its names, the proposed keeper first. */
async function search(library) {
  await library.call('duplicates.search', {});
  const pages = likenesses.map((kind) =>
    library.call('duplicates.groups', { kind, offset: 0, limit: 99 }),
  );
  return (await Promise.all(pages))
    .flat()
    .map(({ kind, items }) => [kind, ...items.map(({ name }) => name)]);
}

const shotAt = (image, time, fraction = '0') =>
  image.clone().withExif({
    IFD0: { Make: 'Nikon', Model: 'D90' },
    IFD2: { DateTimeOriginal: `2020:05:01 ${time}`, SubSecTimeOriginal: fraction },
  });

test('the index finds exactly the hashes within its radius', () => {
  const random = (seed) => createHash('sha256').update(seed).digest();
  const index = new HashIndex();
  const centre = [0x1234abcd, -0x0f0f5a5a];
  const within = [];
  for (let id = 0; id < 3000; id++) {
    const bits = new Set([...random(String(id)).subarray(0, id % 14)].map((byte) => byte % 64));
    const hash = [...centre];
    for (const bit of bits) hash[bit >> 5] ^= 1 << (bit & 31);
    index.add(id, hash);
    if (bits.size <= radius) within.push(id);
  }
  expect(index.near(centre, Infinity).sort((a, b) => a - b)).toEqual(within);
});

test('the three kinds of copy are told apart, and the best of each is proposed', async () => {
  const { photos, scanned, lightkeep } = workspace();
  const at = (name) => join(photos, name);
  for (const name of 'abcd') await save(await scene(name), at(`${name}.jpg`));
  copyFileSync(at('a.jpg'), at('a copy.jpg'));
  copyFileSync(at('b.jpg'), at('b-turned.jpg'));
  writeTags(at('b-turned.jpg'), { 'Orientation#': 6, DateTimeOriginal: '2001:02:03 04:05:06' });
  await sharp(at('c.jpg')).resize(400).webp({ quality: 50 }).toFile(at('c-small.webp'));
  const before = snapshot(photos);
  const library = await scanned();

  expect(await search(library)).toEqual([
    ['identical', 'a.jpg', 'a copy.jpg'],
    ['same-image', 'b-turned.jpg', 'b.jpg'],
    ['look-alike', 'c.jpg', 'c-small.webp'],
  ]);
  expect(found(library, '-is:duplicate').map(({ name }) => name)).toEqual(['d.jpg']);
  const { code, stdout } = await lightkeep('duplicates', '--json');
  expect([code, JSON.parse(stdout)[2]]).toMatchObject([
    0,
    {
      kind: 'look-alike',
      keep: at('c.jpg'),
      reason: 'It has the most pixels.',
      items: [{ width: 900 }, { path: at('c-small.webp'), width: 400 }],
    },
  ]);
  expect(snapshot(photos)).toEqual(before);

  await library.call('duplicates.keepApart', {
    ids: found(library, 'name:c*').map(({ id }) => id),
  });
  expect(found(library, 'is:duplicate')).toHaveLength(4);
  expect((await search(library)).map(([kind]) => kind)).toEqual(['identical', 'same-image']);
});

test('bursts, changed details, blank frames and empty files are not duplicates', async () => {
  const { photos, scanned } = workspace();
  const at = (name) => join(photos, name);
  const view = await scene('tripod');
  await save(shotAt(view, '10:00:00', '1').jpeg({ quality: 90 }), at('burst-1.jpg'));
  await save(shotAt(view, '10:00:00', '4').jpeg({ quality: 91 }), at('burst-2.jpg'));
  await save(shotAt(view, '10:00:01').jpeg({ quality: 92 }), at('burst-3.jpg'));
  const street = await scene('street');
  const walker = { create: { width: 24, height: 60, channels: 3, background: 'black' } };
  await save(street.clone(), at('street.jpg'));
  await save(street.clone().composite([{ input: walker }]), at('street-walker.jpg'));
  for (const [width, height] of [
    [600, 400],
    [300, 200],
    [400, 150],
  ]) {
    await save(
      sharp({ create: { width, height, channels: 3, background: 'black' } }),
      at(`black-${width}.jpg`),
    );
  }
  for (const name of ['empty-1.jpg', 'empty-2.jpg']) writeFileSync(at(name), '');
  expect(await search(await scanned())).toEqual([]);
});

test.skipIf(!ffmpeg)('videos are compared by their data, never by one frame', async () => {
  const { photos, scanned } = workspace();
  const at = (name) => join(photos, name);
  copyFileSync(makeVideo(at('clip.mp4')), at('titled.mp4'));
  writeTags(at('titled.mp4'), { Title: 'A clip' });
  makeVideo(at('other.mp4'), '-vf', "negate=enable='gt(t,0.7)'");
  expect(await search(await scanned())).toEqual([['same-image', 'titled.mp4', 'clip.mp4']]);
});

test.skipIf(!corpus)(
  'each real photo is paired with its small copy, and with nothing else',
  async () => {
    const { photos, scanned } = workspace();
    const names = readdirSync(copyCorpus('trip', photos)).filter((name) => name.endsWith('.jpg'));
    for (const name of names) {
      await sharp(join(photos, name))
        .autoOrient()
        .resize(640)
        .jpeg({ quality: 55 })
        .toFile(join(photos, `small ${basename(name)}`));
    }
    expect((await search(await scanned())).sort()).toEqual(
      names.map((name) => ['look-alike', name, `small ${name}`]),
    );
  },
);
