import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { snapshot } from '../support/folders.ts';
import { expectAccessible, messages, runCommand, tiles } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

test('dates are previewed in every mode, and one camera is synced to another', async ({
  app,
  page,
}) => {
  const make = (name, camera, time) =>
    makePhoto(join(app.photos, name), { camera, taken: `2020:07:10 ${time}` });
  await make('slow1.jpg', 'Nikon D90', '09:00:00');
  const slow = await make('slow2.jpg', 'Nikon D90', '09:30:00');
  await make('IMG_20010203_040506.jpg', 'Apple iPhone', '10:23:00');
  const before = snapshot(app.photos);
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(3);
  await runCommand(page, 'Dates');
  const sheet = page.getByRole('dialog', { name: 'Dates' });
  const preview = sheet.getByRole('region', { name: 'Preview' });
  const choose = (name) => sheet.getByRole('radio', { name }).first().click();

  await sheet.getByLabel('Shift by').fill('soon');
  await expect(sheet.getByRole('alert')).toContainText('not a length of time');
  await sheet.getByLabel('Shift by').fill('-30m');
  await sheet.getByRole('button', { name: '−1h' }).click();
  await expect(sheet.getByRole('button', { name: 'Shift 3 photos by -1h30m' })).toBeEnabled();
  await expect(
    sheet.getByRole('img', { name: /Nikon D90 .* then at 2020-07-10 07:30/ }),
  ).toBeVisible();

  await choose('Set');
  await sheet.getByLabel('Date and time').fill('1987-06');
  await sheet.getByLabel('Step each photo').fill('1m');
  await expect(preview).toContainText('1987-06-01 12:02:00');

  await choose('Zone');
  await sheet.getByLabel('Offset or name').fill('tokyo');
  await page.getByRole('option', { name: 'Asia/Tokyo' }).click();
  await expect(preview).toContainText('09:30:00 +09:00');

  await choose('Recover');
  await expect(preview).toContainText('2001-02-03 04:05:06');

  await choose('Sync');
  await choose('Match another camera');
  const apply = sheet.getByRole('button', { name: 'Sync 2 photos by +1h23m' });
  await expect(apply).toBeEnabled();
  await expectAccessible(page);
  await apply.click();
  const undo = messages(page).getByRole('button', { name: 'Undo' });
  await expect(undo).toBeVisible();
  expect(tagsOf(slow)['ExifIFD:DateTimeOriginal']).toBe('2020:07:10 10:53:00');
  await undo.click();
  await expect(() => expect(snapshot(app.photos)).toEqual(before)).toPass();
});
