import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible, messages, select, tile, tiles } from '../support/page-actions.ts';
import { exiftool, tagsOf } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test.beforeEach(async ({ app, page }) => {
  const thumbnail = await makePhoto(join(app.root, 'thumbnail.jpg'), { width: 16, height: 12 });
  const tags = { 'XMP:GPSLatitude': 41.9, 'XMP:GPSLongitude': 12.5, 'ThumbnailImage<': thumbnail };
  await makePhoto(join(app.photos, 'a.jpg'), { camera: 'Nikon D90', tags });
  await makePhoto(join(app.photos, 'b.jpg'), { camera: 'Nikon D40' });
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(2);
});

test('tags are searched, copied, saved, edited and compared', async ({ app, page }) => {
  await select(page, 'a.jpg');
  await page.getByRole('button', { name: 'All tags' }).click();
  await page.getByRole('button', { name: 'Copy Model' }).click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Nikon D90');
  await page.getByLabel('Search tags').fill('thumbnail');
  await expect(page.getByRole('button', { name: 'Copy Model' })).toBeHidden();

  const folder = join(app.root, 'saved');
  mkdirSync(folder);
  await page.getByRole('button', { name: 'Save ThumbnailImage' }).click();
  await page.getByRole('dialog').getByLabel('Folder', { exact: true }).fill(folder);
  await expect(page.getByRole('dialog').getByText('photos', { exact: true })).toBeHidden();
  await page.getByRole('dialog').locator('[type=submit]').click();
  await expect(messages(page)).toContainText('a-ThumbnailImage.jpg');
  expect(readFileSync(join(folder, 'a-ThumbnailImage.jpg'))).toEqual(
    readFileSync(join(app.root, 'thumbnail.jpg')),
  );

  await page.getByRole('button', { name: 'Add a JPEG comment' }).click();
  await page.getByRole('dialog').getByLabel('Comment', { exact: true }).fill('<b>Föhr</b>');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await page.getByLabel('Search tags').fill('fohr');
  await expect(page.getByRole('group', { name: 'File' })).toContainText('<b>Föhr</b>');
  expect(tagsOf(join(app.photos, 'a.jpg'))['File:Comment']).toBe('<b>Föhr</b>');

  await select(page, 'a.jpg', 'b.jpg');
  await tile(page, 'b.jpg').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Compare the tags' }).click();
  await expect(page.getByRole('row', { name: /^Model/ })).toContainText('Nikon D40');
  await expect(page.getByRole('row', { name: /^Make/ })).toBeHidden();
  await expectAccessible(page);
});

test('the export sheet shows what photos reveal, and its copies do not', async ({ app, page }) => {
  const folder = join(app.root, 'share');
  await page.keyboard.press('ControlOrMeta+Shift+E');
  const sheet = page.getByRole('dialog');
  await expect(sheet.getByRole('listitem').first()).toContainText(/Location.*1 photo.*Removed/s);
  await sheet.getByLabel('To folder').fill(folder);
  await sheet.getByLabel('Name').fill('{nonsense}');
  await expect(sheet.getByRole('button', { name: 'Export 2 copies' })).toBeDisabled();
  await sheet.getByLabel('Name').fill('{camera}');
  await expect(sheet).toContainText('The first will be Nikon');
  await expectAccessible(page);
  await sheet.getByRole('button', { name: 'Export 2 copies' }).click();
  await expect(messages(page)).toContainText('Exported 2 photos');
  expect(readdirSync(folder).sort()).toEqual(['Nikon D40.jpg', 'Nikon D90.jpg']);
  expect(exiftool('-q', '-a', '-GPS*', folder)).toBe('');
});
