import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible, messages, runCommand, select } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

const inspector = (page) => page.getByRole('complementary', { name: 'Inspector' });
const tag = (app, name, key) => expect.poll(() => tagsOf(join(app.photos, name))[key]);

test.beforeEach(async ({ app }) => {
  const tags = {
    'XMP-dc:Subject': ['Harbour'],
    'XMP-dc:Title': 'Boats',
    'XMP-dc:Rights': 'Old owner',
    OffsetTimeOriginal: '+02:00',
  };
  await makePhoto(join(app.photos, 'a.jpg'), {
    taken: '2019:11:20 14:03:07',
    camera: 'Nikon D90',
    tags,
  });
  await makePhoto(join(app.photos, 'b.jpg'), { taken: '2019:11:21 09:00:00' });
  await app.openScanned();
});

test('the inspector shows where a date came from, and mixed values as mixed', async ({
  app,
  page,
}) => {
  await select(page, 'a.jpg');
  await expect(inspector(page)).toContainText('20 Nov 2019, 14:03:07');
  await expect(inspector(page)).toContainText('From EXIF · UTC+02:00');
  await expectAccessible(page);

  await select(page, 'b.jpg', 'a.jpg');
  await expect(inspector(page).getByLabel('Title', { exact: true })).toHaveAttribute(
    'placeholder',
    'Mixed',
  );
  await inspector(page).getByRole('button', { name: 'Harbour on 1 of 2' }).click();
  await tag(app, 'b.jpg', 'XMP-dc:Subject').toBe('Harbour');
});

test('typing goes to the photo that was selected then, and Escape drops it', async ({
  app,
  page,
}) => {
  const caption = '<img src=x onerror=alert(1)>';
  await select(page, 'a.jpg');
  await inspector(page).getByLabel('Headline').fill('dropped');
  await page.keyboard.press('Escape');
  await inspector(page).getByLabel('Caption').fill(caption);
  await select(page, 'b.jpg');
  await tag(app, 'a.jpg', 'XMP-dc:Description').toBe(caption);
  await expect(inspector(page).getByLabel('Caption')).toHaveValue('');
  await tag(app, 'a.jpg', 'XMP-photoshop:Headline').toBeUndefined();
  await tag(app, 'b.jpg', 'XMP-dc:Description').toBeUndefined();
  await select(page, 'a.jpg');
  await expect(inspector(page).getByLabel('Caption')).toHaveValue(caption);
});

test('keywords come from the type-ahead and from a pasted list', async ({ app, page }) => {
  await select(page, 'b.jpg');
  const entry = inspector(page).getByRole('combobox', { name: 'Add keywords' });
  await expect(entry).toBeVisible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('har');
  await page.getByRole('option', { name: /Harbour/ }).click();
  await entry.evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text', 'Rivera, Sam\nAC/DC');
    input.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  });
  await expect
    .poll(() => [tagsOf(join(app.photos, 'b.jpg'))['XMP-dc:Subject']].flat().sort())
    .toEqual(['AC/DC', 'Harbour', 'Rivera, Sam']);
});

test('the keywords sheet previews its plan and writes only when told to', async ({ app, page }) => {
  await runCommand(page, 'Keywords…');
  const sheet = page.getByRole('dialog', { name: 'Keywords' });
  await sheet.getByRole('combobox').fill('Places|Oslo');
  await page.keyboard.press('Enter');
  await sheet.getByRole('button', { name: 'Remove Harbour' }).click();
  await expect(sheet.getByRole('listitem').first()).toContainText(
    /a\.jpg.*Harbour.*Places › Oslo/s,
  );
  await expectAccessible(page);
  await tag(app, 'a.jpg', 'XMP-dc:Subject').toBe('Harbour');
  await sheet.getByRole('button', { name: /2 photos/ }).click();
  await tag(app, 'a.jpg', 'XMP-lr:HierarchicalSubject').toBe('Places|Oslo');
});

test('a preset fills only empty fields, and metadata is pasted from one photo to another', async ({
  app,
  page,
}) => {
  await runCommand(page, 'Metadata and presets');
  const sheet = page.getByRole('dialog', { name: 'Metadata' });
  await sheet.getByRole('button', { name: 'Rights' }).click();
  await sheet.getByLabel('Copyright', { exact: true }).fill('© Me');
  await sheet.getByRole('button', { name: 'Save as a preset' }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('My copyright');
  await page.keyboard.press('Enter');
  await sheet.getByLabel('Only where empty').check();
  await expectAccessible(page);
  await sheet.getByRole('button', { name: /1 photo/ }).click();
  await tag(app, 'b.jpg', 'XMP-dc:Rights').toBe('© Me');
  await tag(app, 'a.jpg', 'XMP-dc:Rights').toBe('Old owner');

  await select(page, 'a.jpg');
  await inspector(page).getByRole('button', { name: 'Presets, copy and paste' }).click();
  await page.getByRole('menuitem', { name: 'Apply “My copyright”' }).click();
  await tag(app, 'a.jpg', 'XMP-dc:Rights').toBe('© Me');

  await runCommand(page, 'Copy metadata');
  await expect(messages(page)).toContainText('Metadata copied');
  await select(page, 'b.jpg');
  await runCommand(page, 'Paste metadata');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /1 photo/ })
    .click();
  await tag(app, 'b.jpg', 'XMP-dc:Title').toBe('Boats');
  await tag(app, 'b.jpg', 'ExifIFD:DateTimeOriginal').toBe('2019:11:21 09:00:00');
});
