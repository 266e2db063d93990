import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible, messages, runCommand, tiles } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { put } from '../support/scanning.ts';
import { expect, test } from '../support/window.ts';

test('a table is previewed, and exported with the chosen fields and tags', async ({
  app,
  page,
}) => {
  await makePhoto(join(app.photos, 'a.jpg'), { taken: '2019:11:20 14:03:07', camera: 'Acme One' });
  await makePhoto(join(app.photos, 'b.jpg'), { taken: '2020:01:01 10:00:00' });
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(2);
  await runCommand(page, 'Export a table');
  const sheet = page.getByRole('dialog', { name: 'Export a table' });
  await sheet.getByRole('radio', { name: 'GPX' }).click();
  await expect(sheet).toContainText('None of these photos has a position');
  await sheet.getByRole('radio', { name: 'CSV' }).click();
  await sheet.getByRole('checkbox', { name: 'Height' }).uncheck();
  await sheet.getByLabel('ExifTool tags').fill('Make');
  await page.keyboard.press('Enter');
  await expect(sheet.getByRole('cell', { name: 'Acme', exact: true })).toBeVisible();
  await expectAccessible(page);

  await sheet.getByRole('button', { name: 'Export 2 photos' }).click();
  const picker = page.getByRole('dialog', { name: 'Save the table' });
  put(join(app.root, 'photos.csv'), 'an earlier table');
  await picker.getByRole('textbox', { name: 'Folder', exact: true }).fill(app.root);
  await picker.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Replace', exact: true }).click();
  await expect(messages(page)).toContainText('Exported 2 photos');
  const lines = readFileSync(join(app.root, 'photos.csv'), 'utf8').split('\r\n');
  expect(lines.slice(0, 2)).toEqual([
    expect.stringMatching(/,width,Make$/),
    expect.stringMatching(/a\.jpg,2019-11-20T14:03:07,.*,96,Acme$/),
  ]);
});

test('a table is loaded once its dates are explained, and rows without a photo are listed', async ({
  app,
  page,
}) => {
  const photo = await makePhoto(join(app.photos, 'a.jpg'), { taken: '2019:11:20 14:03:07' });
  const rows = 'path;title;date;notes\na.jpg;Harbour;01/02/2024 09:30;x\nnone.jpg;Lost;;\n';
  const table = put(join(app.root, 'titles.csv'), rows);
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(1);
  await runCommand(page, 'Load metadata from a table');
  const sheet = page.getByRole('dialog', { name: 'Load metadata from a table' });
  const choosing = page.waitForEvent('filechooser');
  await sheet.getByRole('button', { name: 'Choose a table' }).click();
  await (await choosing).setFiles(table);
  await expect(sheet).toContainText('is ambiguous');

  await sheet.getByLabel('Dates such as').click();
  await page.getByRole('option', { name: 'Day first' }).click();
  await expect(sheet).toContainText('Harbour');
  await expect(sheet).toContainText('No photo in the library has this path');
  await expectAccessible(page);
  await sheet.getByRole('button', { name: 'Load metadata into 1 photo' }).click();
  await expect
    .poll(() => tagsOf(photo))
    .toMatchObject({
      'XMP-dc:Title': 'Harbour',
      'ExifIFD:DateTimeOriginal': '2024:02:01 09:30:00',
    });
});
