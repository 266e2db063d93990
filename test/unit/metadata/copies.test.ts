import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, it } from 'vitest';
import { makePhoto } from '../../support/fixtures.ts';
import { copyCorpus, corpus, snapshot } from '../../support/folders.ts';
import { isInstalled, makeVideo } from '../../support/metadata-bench.ts';
import { exiftool, tagsOf } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

const selection = { query: '' };
const revealing = {
  ...{ GPSLatitude: 41.9, GPSLatitudeRef: 'N', GPSLongitude: 12.5, GPSLongitudeRef: 'E' },
  ...{ 'XMP:City': 'Rome', SerialNumber: 'SN123', OwnerName: 'Owner', PersonInImage: 'Ada' },
  ...{ 'XMP:Subject': 'Ada', 'XMP:Title': 'Forum', 'Orientation#': 6, 'EXIF:Model': 'Box' },
  DateTimeOriginal: '2019:11:20 14:03:07',
};

async function libraryOfOne() {
  const space = workspace();
  const thumbnail = await makePhoto(join(space.root, 'thumbnail.jpg'), { width: 16, height: 12 });
  const tags = { ...revealing, 'ThumbnailImage<': thumbnail };
  await makePhoto(join(space.photos, 'a.jpg'), { tags });
  const library = await space.scanned();
  const folder = join(space.root, 'out');
  const copy = (options) => library.call('copies.export', { selection, folder, ...options });
  return { ...space, library, folder, copy };
}

it.each(['a.jpg', 'a.png'])(
  'a position in a picture appended to %s does not leave with it',
  async (name) => {
    const { root, photos, scanned } = workspace();
    const appended = await makePhoto(join(root, 'appended.jpg'), { tags: revealing });
    appendFileSync(await makePhoto(join(photos, name)), readFileSync(appended));
    const folder = join(root, 'out');
    await (await scanned()).call('copies.export', { selection, folder, strip: 'gps' });
    expect(readFileSync(join(folder, name)).includes('Rome')).toBe(false);
  },
);

it('each level removes what it promises, keeps the rest, and never overwrites', async () => {
  const { library, photos, folder, copy } = await libraryOfOne();
  const before = snapshot(photos);
  const { revelations } = await library.call('copies.reveal', { selection });
  expect(revelations.map(({ kind, examples }) => [kind, examples[0]])).toEqual([
    ['location', expect.any(String)],
    ['people', 'Ada'],
    ['owner', 'Owner'],
    ['serial', 'SN123'],
    ['keywords', 'Ada'],
    ['thumbnail', undefined],
    ['other', 'Box'],
  ]);
  for (const strip of [undefined, 'gps', 'private', 'all']) await copy({ strip });
  await copy({ strip: 'gps', size: 48 });

  const words = [
    'GPSLatitude',
    'Rome',
    'SN123',
    'Owner',
    'ThumbnailImage',
    'Ada',
    'Forum',
    'Box',
    '2019:11:20',
  ];
  function said(name) {
    const text = exiftool('-a', '-s', '--System:All', join(folder, name));
    return words.filter((word) => text.includes(word));
  }
  expect(readFileSync(join(folder, 'a.jpg')).equals(readFileSync(join(photos, 'a.jpg')))).toBe(
    true,
  );
  expect(said('a-1.jpg')).toEqual(words.slice(2));
  expect(said('a-2.jpg')).toEqual(words.slice(6));
  expect(said('a-3.jpg')).toEqual([]);
  expect(said('a-4.jpg')).toEqual(words.slice(5));
  expect(await sharp(join(folder, 'a-3.jpg')).metadata()).toMatchObject({ orientation: 6 });
  const small = await sharp(join(folder, 'a-4.jpg')).metadata();
  expect([small.width, small.height, small.orientation ?? 1]).toEqual([32, 48, 1]);
  expect(readdirSync(folder)).toHaveLength(5);
  expect(snapshot(photos)).toEqual(before);
});

it("a stripped copy is named by the template, and carries its sidecar's values", async () => {
  const { library, folder, copy } = await libraryOfOne();
  const [item] = found(library);
  const change = { orientation: 3, title: 'Colosseum' };
  const temporary = `${item.path}.xmp`;
  await library.services.metadata.stage([{ source: null, record: null, temporary, change }]);
  await library.services.scanner.scan();
  const { copies } = await copy({ strip: 'private', template: '{date:%Y}/{title}' });
  expect(copies[0].paths).toEqual([join(folder, '2019', 'Colosseum.jpg')]);
  expect(tagsOf(copies[0].paths[0])).toMatchObject({
    'IFD0:Orientation': 3,
    'XMP-dc:Title': 'Colosseum',
  });
});

it.skipIf(!isInstalled('ffmpeg'))('a video can lose all its metadata, dates included', async () => {
  const { root, photos, scanned } = workspace();
  const tags = ['location=+48.2000+016.3700/', 'creation_time=2019-11-20T14:03:07Z', 'title=Forum'];
  makeVideo(join(photos, 'a.mp4'), ...tags.flatMap((tag) => ['-metadata', tag]));
  const library = await scanned();
  const folder = join(root, 'out');
  const { failures } = await library.call('copies.export', { selection, folder, strip: 'all' });
  expect(failures).toEqual([]);
  expect(exiftool('-a', join(folder, 'a.mp4'))).not.toMatch(/2019:11:20|Forum|Lat/);
});

it('show prints tags by group, and refuses what is no file', async () => {
  const { photos, lightkeep } = workspace();
  const path = await makePhoto(join(photos, 'a.jpg'), { camera: 'Nikon D90' });
  expect(JSON.parse((await lightkeep('show', path, '--json')).stdout).IFD0.Model).toBe('Nikon D90');
  expect(await lightkeep('show', photos)).toMatchObject({ code: 2, stdout: '' });
});

it.skipIf(!corpus)(
  'real photos and videos lose all that is private, and keep their colour',
  async () => {
    const { root, photos, scanned } = workspace();
    copyCorpus('motion', photos);
    for (const name of ['video/with-gps.mov', 'formats/test.dng', 'old-cameras/Nikon D1X.jpg']) {
      writeFileSync(join(photos, name.split('/')[1]), readFileSync(join(corpus, name)));
    }
    const library = await scanned();
    const folder = join(root, 'out');
    const result = await library.call('copies.export', { selection, folder, strip: 'private' });
    expect(result.failures).toEqual([]);
    expect(result.copies).toHaveLength(found(library).length);
    const secrets = [
      '-GPS*',
      '-*Serial*',
      '-MakerNotes:All',
      '-Preview:All',
      '-*Video',
      '-MPImage*',
    ];
    expect(exiftool('-q', '-q', '-a', '-ee', '-s', ...secrets, folder)).toBe('');
    const profile = (base) => exiftool('-b', '-ICC_Profile', join(base, 'ultraHDR.jpg'));
    expect(profile(folder)).toBe(profile(photos));
    expect(readFileSync(join(folder, 'pixel-motion-photo-shortened.jpg')).includes('ftyp')).toBe(
      false,
    );
  },
  120_000,
);
