import { join, relative } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { copyCorpus, corpus } from '../../support/folders.ts';
import { pictureOf, sizeOf } from '../../support/pictures.ts';
import { found, workspace } from '../../support/workspace.ts';

const meanDifference = (a, b) =>
  a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
const small = (picture) => sharp(picture).resize(16, 16, { fit: 'fill' }).raw().toBuffer();

test.skipIf(!corpus)(
  'every real file gets a thumbnail of its own shape, or a reason',
  async () => {
    const { open } = workspace();
    const library = await open();
    const { scanner, previews } = library.services;
    await scanner.scan(await scanner.addFolders([corpus]));
    const { drawn } = await previews.drawAll();
    const items = found(library);
    expect(drawn).toBeGreaterThan(0.9 * items.length);
    for (const item of items) {
      const [picture, name] = [await pictureOf(library, item), relative(corpus, item.path)];
      const reason = await library.call('previews.problem', { id: item.id });
      if (!picture) expect(reason, name).toMatch(/\w+ \w+.*\.$/);
      else if (item.width && !reason) {
        const [width, height] = await sizeOf(picture);
        expect.soft(Math.sign(width - height), name).toBe(Math.sign(item.width - item.height));
      }
    }
  },
  180_000,
);

test.skipIf(!corpus)('a HEIC’s embedded thumbnail agrees with its full picture', async () => {
  const { photos, scanned } = workspace();
  copyCorpus('motion', join(photos, 'motion'));
  const library = await scanned();
  const [item] = found(library, 'name:samsung*');
  const [thumbnail, preview] = [
    await pictureOf(library, item),
    await pictureOf(library, item, 'preview'),
  ];
  expect(await sizeOf(preview)).toEqual([1920, 2560]);
  expect(meanDifference(await small(thumbnail), await small(preview))).toBeLessThan(3);
});

test.skipIf(!corpus)('a RAW shows its largest embedded JPEG', async () => {
  const { photos, scanned } = workspace();
  copyCorpus('raw-cut-short', photos);
  const library = await scanned();
  const [item] = found(library, 'ext:cr3');
  expect(Math.max(...(await sizeOf(await pictureOf(library, item, 'full'))))).toBe(1620);
});
