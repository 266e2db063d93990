import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { passes } from '../../../electron/library/metadata/reader.ts';
import { tagSkippingConfig } from '../../../electron/library/metadata/tag-skipping.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { corpus, filesUnder, makeTemporaryFolder, removeFolder } from '../../support/folders.ts';
import { exiftool } from '../../support/plain-exiftool.ts';

const folder = makeTemporaryFolder();
const config = join(folder, 'config');
writeFileSync(config, tagSkippingConfig);
afterAll(() => removeFolder(folder));

function expectSameAnswers(command, paths) {
  const [plain, skipping] = ['', config].map((name) =>
    JSON.parse(exiftool('-config', name, ...command, ...paths)),
  );
  expect(plain).toHaveLength(paths.length);
  expect(skipping).toEqual(plain);
}

it('changes neither the requested tags nor a listing of all tags', async () => {
  const path = await makePhoto(join(folder, 'a.jpg'), {
    taken: '2020:01:02 03:04:05',
    camera: 'Canon EOS 5D',
    tags: { Artist: 'A', Software: 'B', ISO: 200, FNumber: 2.8, XPTitle: 'C' },
  });
  expectSameAnswers(passes.quick, [path]);
  expectSameAnswers(['-j', '-G1', '-a', '-EXIF:all'], [path]);
});

it.skipIf(!corpus).each(['quick', 'makerNotes'])(
  'leaves the %s pass of real JPEGs alike',
  (name) => {
    const paths = filesUnder(corpus).filter((path) => /\.jpe?g$/i.test(path));
    expectSameAnswers(passes[name], paths);
  },
  120_000,
);
