import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expectAccessible, messages, runCommand } from '../support/page-actions.ts';
import { save, scene } from '../support/pictures.ts';
import { tagsOf, writeTags } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

test.skip(process.platform !== 'linux', 'Elsewhere a test cannot have a trash of its own.');

test('duplicates are reviewed, merged and sent to the trash', async ({ page, app }) => {
  const at = (name) => join(app.photos, name);
  for (const name of 'abcd') await save(await scene(name), at(`${name}.jpg`));
  for (const name of 'abc') copyFileSync(at(`${name}.jpg`), at(`${name} copy.jpg`));
  writeTags(at('c copy.jpg'), { 'XMP:Subject': 'Harbour', Rating: 4 });
  await sharp(at('d.jpg')).resize(400).toFile(at('d small.jpg'));
  await app.openScanned();
  await runCommand(page, 'Find duplicates');
  const sheet = page.getByRole('dialog', { name: 'Duplicates' });

  await sheet.getByRole('button', { name: 'Clear up all 2 groups' }).click();
  await page.getByRole('button', { name: 'Move the others to the trash' }).click();
  await expect(messages(page)).toContainText('Moved 2 copies to the trash');

  await sheet.getByRole('button', { name: 'Go to Same image' }).click();
  await expect(sheet).toContainText('c copy.jpg stays.');
  await sheet
    .getByRole('radiogroup', { name: 'What happens to c.jpg' })
    .getByRole('radio', { name: 'Keep' })
    .check();
  await expect(sheet).toContainText('It gains Harbour, 4 stars');
  await expectAccessible(page);
  await sheet.getByRole('button', { name: 'Move 1 copy to the trash' }).click();

  await sheet.getByRole('button', { name: 'Go to Look-alikes' }).click();
  await expect(sheet).toContainText('d.jpg stays. It has the most pixels.');
  await sheet.getByRole('button', { name: 'Not duplicates' }).click();
  await expect(sheet).toContainText('No duplicates');

  expect(readdirSync(app.photos).sort()).toEqual([
    'a.jpg',
    'b.jpg',
    'c.jpg',
    'd small.jpg',
    'd.jpg',
  ]);
  expect(tagsOf(at('c.jpg'))).toMatchObject({ 'XMP-dc:Subject': 'Harbour', 'XMP-xmp:Rating': 4 });
  expect(readdirSync(join(app.root, 'data/Trash/files'))).toHaveLength(3);
});
