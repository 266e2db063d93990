import {
  chmodSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { corpus } from '../../support/folders.ts';
import { rot, save, scene } from '../../support/pictures.ts';
import { exiftool, tagsOf, writeTags } from '../../support/plain-exiftool.ts';
import { found, workspace } from '../../support/workspace.ts';

/** `keep.jpg` and a copy of it, `extra.jpg`, with a trash of their own. */
async function twoCopies() {
  const { root, photos, scanned } = workspace();
  vi.stubEnv('XDG_DATA_HOME', join(root, 'data'));
  onTestFinished(() => vi.unstubAllEnvs());
  const [keep, extra] = [join(photos, 'keep.jpg'), join(photos, 'extra.jpg')];
  copyFileSync(await save(await scene('one'), keep), extra);
  async function searched() {
    const library = await scanned();
    await library.call('duplicates.search', {});
    const idOf = (path) => library.services.scanner.itemAt(path);
    const resolve = (kind, kept = keep, going = extra) =>
      library.call('duplicates.resolve', { kind, keep: idOf(kept), trash: [idOf(going)] });
    return { library, idOf, resolve };
  }
  return { photos, keep, extra, searched };
}

const sidecarWith = (setting) => `<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description rdf:about=""
 xmlns:crs="http://ns.adobe.com/camera-raw-settings/1.0/" ${setting}/></rdf:RDF></x:xmpmeta>`;

const refusal = (words) => ({ trashed: 0, kept: [{ message: expect.stringContaining(words) }] });

// Elsewhere a test cannot have a trash of its own.
describe.skipIf(process.platform !== 'linux')('resolving duplicates', () => {
  test('the keeper takes over keywords, rating, empty fields and albums', async () => {
    const { photos, keep, extra, searched } = await twoCopies();
    writeTags(keep, { 'XMP:Subject': ['own'], Rating: 2, 'XMP:Title': 'Mine' });
    writeTags(extra, {
      HierarchicalSubject: ['Places|Rome'],
      Rating: 4,
      'XMP:Title': 'Theirs',
      'XMP:Description': 'A caption',
      DateTimeOriginal: '2001:02:03 04:05:06',
      'XMP:GPSLatitude': 41.9,
      'XMP:GPSLongitude': 12.5,
    });
    const { library, idOf, resolve } = await searched();
    const id = await library.call('albums.create', { name: 'Best', parentId: null });
    await library.call('albums.add', { id, selection: { ids: [idOf(extra)] } });

    expect(await library.call('duplicates.resolveAll', { kind: 'same-image' })).toMatchObject(
      refusal('Its title'),
    );
    expect(await resolve('same-image')).toEqual({ trashed: 1, kept: [] });
    expect(readdirSync(photos)).toEqual(['keep.jpg']);
    expect(tagsOf(keep)).toMatchObject({
      'XMP-xmp:Rating': 4,
      'XMP-dc:Title': 'Mine',
      'XMP-dc:Description': 'A caption',
      'ExifIFD:DateTimeOriginal': '2001:02:03 04:05:06',
      'GPS:GPSLatitude': 41.9,
    });
    expect(
      found(library, 'album:Best keyword:own keyword:"Places|Rome" -is:duplicate'),
    ).toHaveLength(1);
  });

  test.each([
    ['xmp', (name) => sidecarWith(`crs:RawFileName="${name}"`)],
    ['jpg.pp3', (name) => `[General]\nName=${name}`],
  ])(
    'a copy with its own develop settings in .%s goes only on review',
    async (ending, settings) => {
      const { photos, searched } = await twoCopies();
      for (const name of ['keep', 'extra']) {
        writeFileSync(join(photos, `${name}.${ending}`), settings(name));
      }
      const { library, resolve } = await searched();
      expect(await library.call('duplicates.resolveAll', { kind: 'identical' })).toMatchObject(
        refusal('holds adjustments'),
      );
      expect(await resolve('identical')).toEqual({ trashed: 1, kept: [] });
      expect(readdirSync(photos).sort()).toEqual(['keep.jpg', `keep.${ending}`].sort());
    },
  );

  test('a copy that was turned goes only on review', async () => {
    const { keep, extra, searched } = await twoCopies();
    writeTags(keep, { Make: 'Canon', Model: 'Canon EOS 5D' });
    writeTags(extra, { 'Orientation#': 3 });
    const { library } = await searched();
    expect(await library.call('duplicates.resolveAll', { kind: 'same-image' })).toMatchObject(
      refusal('turned another way'),
    );
  });

  test('nothing goes when the merge fails', async () => {
    const { keep, extra, searched } = await twoCopies();
    writeTags(extra, { 'XMP:Subject': ['only here'] });
    chmodSync(keep, 0o444);
    const { resolve } = await searched();
    expect(await resolve('same-image')).toMatchObject(refusal('could not be merged'));
    expect(existsSync(extra)).toBe(true);
  });

  test.each([
    ['is gone', (keep) => rmSync(keep), 'no longer there'],
    ['was changed', (keep) => utimesSync(keep, 1e9, 1e9), 'has changed since'],
    ['has rotted unseen', rot, 'no longer the same'],
  ])('a copy stays when the keeper %s', async (_, harm, words) => {
    const { keep, extra, searched } = await twoCopies();
    const { resolve } = await searched();
    harm(keep);
    expect(await resolve('identical')).toMatchObject(refusal(words));
    expect(existsSync(extra)).toBe(true);
  });

  test.each([
    ['hard', linkSync],
    ['symbolic', symlinkSync],
  ])('a file stays when the keeper is only a %s link to it', async (_, link) => {
    const { keep, extra, searched } = await twoCopies();
    for (const path of [keep, extra]) utimesSync(path, 1e9, 1e9);
    const { resolve } = await searched();
    rmSync(keep);
    link(extra, keep);
    expect(await resolve('identical')).toMatchObject(refusal('one file'));
    expect(existsSync(extra)).toBe(true);
  });

  test('of two contrary decisions at once, one copy is left', async () => {
    const { photos, keep, extra, searched } = await twoCopies();
    const { library, idOf, resolve } = await searched();
    const all = { kind: 'identical', keep: idOf(keep), trash: [idOf(keep), idOf(extra)] };
    await expect(library.call('duplicates.resolve', all)).rejects.toThrow('One copy has to stay.');
    await Promise.allSettled([resolve('identical'), resolve('identical', extra, keep)]);
    expect(readdirSync(photos)).toHaveLength(1);
  });

  test('look-alikes go one group at a time, and only as look-alikes', async () => {
    const { photos, keep, extra, searched } = await twoCopies();
    await sharp(keep).resize(450).toFile(extra);
    const { library, resolve } = await searched();
    await expect(
      library.call('duplicates.resolveAll', { kind: 'look-alike' }),
    ).rejects.toMatchObject({ kind: 'invalid' });
    await expect(resolve('identical')).rejects.toThrow('not known to be copies');
    expect(await resolve('look-alike')).toEqual({ trashed: 1, kept: [] });
    expect(readdirSync(photos)).toEqual(['keep.jpg']);
  });

  test.skipIf(!corpus)(
    'a Live Photo’s video or a RAW that the keeper lacks is never lost',
    async () => {
      const { photos, keep, extra, searched } = await twoCopies();
      const at = (name) => join(photos, name);
      mkdirSync(at('stills'));
      for (const name of ['IMG_7943.HEIC', 'IMG_7943_HEVC.MOV'])
        copyFileSync(join(corpus, 'motion', name), at(name));
      copyFileSync(at('IMG_7943.HEIC'), at('stills/a.HEIC'));
      copyFileSync(join(corpus, 'formats/test.dng'), at('extra.dng'));
      const { library, resolve } = await searched();

      expect(await resolve('identical', at('stills/a.HEIC'), at('IMG_7943.HEIC'))).toMatchObject(
        refusal('Its video, IMG_7943_HEVC.MOV'),
      );
      expect(await resolve('identical', keep, extra)).toMatchObject(refusal('Its RAW, extra.dng'));
      expect(await library.call('duplicates.resolveAll', { kind: 'identical' })).toEqual({
        trashed: 2,
        kept: [],
      });
      expect(readdirSync(photos, { recursive: true }).sort()).toEqual([
        'IMG_7943.HEIC',
        'IMG_7943_HEVC.MOV',
        'extra.dng',
        'extra.jpg',
        'stills',
      ]);
    },
  );

  test.skipIf(!corpus)('a gain map that the keeper lacks is never lost', async () => {
    const { keep, extra, searched } = await twoCopies();
    copyFileSync(join(corpus, 'motion/ultraHDR.jpg'), extra);
    rmSync(keep);
    exiftool('-trailer:all=', '-mpf:all=', '-xmp:all=', '-o', keep, extra);
    expect(readFileSync(keep).length).toBeLessThan(readFileSync(extra).length - 5000);
    const { resolve } = await searched();
    expect(await resolve('same-image')).toMatchObject(refusal('gain map'));
  });
});
