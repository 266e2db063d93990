import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { snapshot } from '../support/folders.ts';
import { namesUnder } from '../support/organising.ts';
import {
  expectAccessible,
  messages,
  runCommand,
  select,
  tileNames,
  tiles,
} from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

const taken = '2019:11:20 14:03:07';

test('a template is built, saved, previewed with its collisions, applied and undone', async ({
  app,
  page,
}) => {
  for (const name of ['a', 'b']) await makePhoto(join(app.photos, `${name}.jpg`), { taken });
  const before = snapshot(app.photos);
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(2);
  await runCommand(page, 'Rename');
  const sheet = page.getByRole('dialog', { name: 'Rename' });
  const template = sheet.getByRole('textbox', { name: 'Template' });

  await template.fill('{date:%Y}/{nme}');
  await expect(sheet.getByRole('alert')).toContainText('At character 11: {nme} is not a token');
  await template.fill('{date:%Y}/');
  await sheet.getByRole('button', { name: 'Insert' }).click();
  await page.getByRole('menuitem', { name: /^Time/ }).click();
  await expect(template).toHaveValue('{date:%Y}/{date:%H%M%S}');
  await expect(sheet.getByText('The name 140307 is taken, so it gets -1.')).toBeVisible();
  await expect(sheet.getByRole('region', { name: 'Resulting folders' })).toContainText('2019');

  await sheet.getByRole('button', { name: 'Templates' }).click();
  await page.getByRole('menuitem', { name: 'Save this template' }).click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Mine');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(1);
  await template.fill('x');
  await sheet.getByRole('button', { name: 'Templates' }).click();
  await page.getByRole('menu').getByText('Mine').click();
  await expect(template).toHaveValue('{date:%Y}/{date:%H%M%S}');
  await expectAccessible(page);

  await sheet.getByRole('button', { name: 'Rename 2 photos' }).click();
  const undo = messages(page).getByRole('button', { name: 'Undo' });
  await expect(undo).toBeVisible();
  expect(namesUnder(app.photos)).toEqual(['2019/140307-1.jpg', '2019/140307.jpg']);
  await undo.click();
  await expect(() => expect(snapshot(app.photos)).toEqual(before)).toPass();
});

test('a photo is moved to a folder, and deleted only after a confirmation', async ({
  app,
  page,
}) => {
  const hasOwnTrash =
    process.platform === 'linux' && statSync(app.root).dev === statSync(homedir()).dev;
  test.skip(!hasOwnTrash, "The photo would land in the user's own trash.");
  for (const name of ['a', 'b']) await makePhoto(join(app.photos, `${name}.jpg`), { taken });
  await app.openScanned();
  await select(page, 'a.jpg');
  await runCommand(page, 'Move to folder');
  await page.getByLabel('Target folder').fill(join(app.photos, 'Best'));
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Move 1 photo to Best' }).click();
  await expect(messages(page).getByRole('button', { name: 'Undo' })).toBeVisible();

  await page.keyboard.press('Delete');
  await expect(page.getByText('Move 1 photo to the trash?')).toBeVisible();
  expect(namesUnder(app.photos)).toEqual(['Best/a.jpg', 'b.jpg']);
  await page.getByRole('button', { name: 'Move to trash' }).click();
  await expect.poll(() => tileNames(page)).toEqual(['b.jpg']);
  expect(namesUnder(app.photos)).toEqual(['b.jpg']);
  expect(namesUnder(join(app.root, 'data/Trash/files'))).toHaveLength(1);
});

test('an import shows what is new, and copies it with a keyword', async ({ app, page }) => {
  const card = join(app.root, 'card');
  await makePhoto(join(app.photos, 'kept.jpg'), { taken, seed: 'old.jpg' });
  for (const name of ['old', 'new']) await makePhoto(join(card, `${name}.jpg`), { taken });
  const before = snapshot(card);
  await app.openScanned();
  await runCommand(page, 'Import from a card');
  const sheet = page.getByRole('dialog', { name: 'Import' });
  await sheet.getByRole('textbox', { name: 'Card or folder' }).fill(card);
  await sheet.getByRole('combobox', { name: /keyword/i }).fill('Trip');
  await page.keyboard.press('Enter');
  const preview = sheet.getByRole('region', { name: 'Preview' });
  await expect(preview).toContainText('The library has it already');
  await expect(preview).toContainText('Trip');
  await expectAccessible(page);
  await sheet.getByRole('button', { name: 'Import 1 photo' }).click();
  await expect(messages(page).getByRole('button', { name: 'Undo' })).toBeVisible();
  await expect(tiles(page)).toHaveCount(2);
  expect(tagsOf(join(app.photos, '2019/2019-11-20/new.jpg'))['XMP-dc:Subject']).toBe('Trip');
  expect(snapshot(card)).toEqual(before);
});
