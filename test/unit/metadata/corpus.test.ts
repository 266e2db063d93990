import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { shotOf } from '../../../electron/library/metadata/shot.ts';
import { corpus, filesUnder } from '../../support/folders.ts';
import { isInstalled, metadataBench } from '../../support/metadata-bench.ts';
import { exiftool } from '../../support/plain-exiftool.ts';

const { metadata, pathFor } = metadataBench();
const plainly = (...args) => JSON.parse(exiftool('-j', '-n', ...args));
const isoOf = (text) =>
  String(text).slice(0, 19).replace(':', '-').replace(':', '-').replace(' ', 'T');

/** The first real date by the documented precedence; a video's CreateDate is UTC. */
function plainTime(tags) {
  const real = (text) => /^(19|20)\d\d:\d\d:\d\d/.test(text);
  const clocks = ['DateTimeOriginal', 'DateTimeCreated', 'DateCreated', 'CreationDate'];
  const clock = clocks.map((name) => tags[name]).find(real);
  if (clock) return { local: isoOf(clock) };
  if (!real(tags.CreateDate)) return {};
  return { [tags.MIMEType.startsWith('video') ? 'utc' : 'local']: isoOf(tags.CreateDate) };
}

describe.skipIf(!corpus)('real files', () => {
  let files;
  beforeAll(async () => {
    const paths = filesUnder(corpus).filter((path) => !/\.(md|gpx|kml|tcx|fit)$/i.test(path));
    const readings = await metadata.read(paths, 'user');
    expect(readings.filter((reading) => reading.kind !== 'read')).toEqual([]);
    files = readings.map(({ record }, index) => {
      const file = { path: paths[index], mtimeMs: statSync(paths[index]).mtimeMs, record };
      return { ...file, shot: shotOf([file]) };
    });
  }, 120_000);
  const named = (name) => files.find((file) => basename(file.path) === name);

  it('have the date, position and size that plain ExifTool reads', () => {
    const media = files.filter((file) => file.record.role !== 'sidecar');
    const names = `MIMEType DateTimeOriginal DateTimeCreated DateCreated CreationDate CreateDate
      GPSLatitude GPSLongitude ImageSize Orientation Rotation`.split(/\s+/);
    const plain = plainly(...names.map((name) => `-${name}`), ...media.map((file) => file.path));
    for (const [index, { path, shot }] of media.entries()) {
      const tags = plain[index];
      const { local, utc } = plainTime(tags);
      const { taken, gps } = shot;
      if (local) expect.soft(taken.local.slice(0, local.length), path).toBe(local);
      else if (utc)
        expect.soft(Date.parse(taken.local + taken.offset), path).toBe(Date.parse(`${utc}Z`));
      else expect.soft(['name', 'mtime'], path).toContain(taken.source);

      // Zeros and blanks are no position.
      const [lat, lon] = [tags.GPSLatitude, tags.GPSLongitude].map((value) => Number(value) || 0);
      expect
        .soft([gps?.lat ?? 0, gps?.lon ?? 0], path)
        .toEqual([lat, lon].map((value) => expect.closeTo(value, 6)));

      // Video and HEIF are turned by their container, whatever EXIF says.
      const isTurned = /^video|hei[cf]|avif/.test(tags.MIMEType)
        ? [1, 3, 90, 270].includes(tags.Rotation)
        : tags.Orientation > 4;
      const stored = tags.ImageSize.split(' ').map(Number);
      expect.soft([shot.width, shot.height], path).toEqual(isTurned ? stored.reverse() : stored);
    }
  }, 120_000);

  it('give what only their maker notes know', () => {
    expect(named('Nikon D90.jpg').shot).toMatchObject({
      camera: 'Nikon D90',
      lens: 'AF Nikkor 24mm f/2.8D',
    });
    expect(named('Pentax Optio 430.jpg').shot.iso).toBe(100);
    expect(named('IMG_7943.HEIC').record.contentId).toMatch(/^9B53/);
    expect(named('with-gps.mov').shot.taken).toMatchObject({
      local: '2019-07-24T11:25:40',
      offset: '+03:00',
    });
  });

  it('are turned by the container where they are HEIC', async () => {
    const { path, record } = named('IMG_2682.heic');
    const temporary = pathFor('a.heic');
    await metadata.stage([{ source: path, record, temporary, change: { orientation: 6 } }]);
    expect(plainly('-Rotation', '-Orientation', temporary)).toMatchObject([
      { Rotation: 3, Orientation: 6 },
    ]);
  });

  describe('given a keyword', () => {
    let staged;
    let refused;
    beforeAll(async () => {
      const folder = join(pathFor('copies'), '..');
      const requests = files.map(({ path, record, shot }, index) => ({
        ...{ source: path, record, temporary: join(folder, `${index}${extname(path)}`) },
        change: { keywords: [...shot.keywords, 'Tests|豆娘'] },
      }));
      const results = await metadata.stage(requests);
      staged = requests.filter((_, index) => results[index].kind === 'staged');
      refused = results.filter((result) => result.kind !== 'staged');
    }, 240_000);

    it('are rewritten, but for a few that belong in a sidecar', () => {
      expect(refused.filter((result) => result.kind !== 'unsuitable')).toEqual([]);
      expect(refused.filter(({ reason }) => !reason.includes('never')).length).toBeLessThan(4);
    });

    it('keep every unrelated tag, embedded image and pixel', () => {
      const everything = [
        '-G1',
        '-a',
        '-b',
        '--Composite:All',
        '-api',
        'RequestTags=ImageDataHash',
      ];
      const [before, after] = ['source', 'temporary'].map((side) =>
        plainly(...everything, ...staged.map((request) => request[side])),
      );
      const related =
        /^(SourceFile|System|ExifTool|Google|PLIST)|Keyword|Subject$|TagsList|CatalogSets|IPTCDigest|CharacterSet|XMPToolkit|ExtendedXMP|Offsets?$|Start$|MediaDataSize|WebP_Flags|FileType|MPImageLength/;
      for (const [index, tags] of before.entries()) {
        const changed = Object.keys(tags)
          .filter((tag) => !related.test(tag) && tags[tag] !== '')
          .filter((tag) => JSON.stringify(tags[tag]) !== JSON.stringify(after[index][tag]));
        expect.soft(changed, tags.SourceFile).toEqual([]);
      }
    }, 240_000);

    it.skipIf(!isInstalled('exiv2'))('show it to a second reader', () => {
      // In some HEIC files exiv2 finds only the gain map's XMP, or none, whoever wrote them.
      const paths = staged
        .map((request) => request.temporary)
        .filter((path) => /\.(jpg|png|tiff|webp|xmp)$/i.test(path));
      const listing = execFileSync('exiv2', ['-q', '-K', 'Xmp.dc.subject', '-PXv', ...paths]);
      const lines = listing.toString().split('\n');
      const seen = (path) => lines.some((line) => line.includes(path) && line.includes('豆娘'));
      expect(paths.filter((path) => !seen(path))).toEqual([]);
    });
  });
});
