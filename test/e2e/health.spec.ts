import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible, messages, runCommand, tileNames } from '../support/page-actions.ts';
import { rot } from '../support/pictures.ts';
import { expect, test } from '../support/window.ts';

test('each finding of the health screen leads to its fix', async ({ page, app }) => {
  const at = (name) => join(app.photos, name);
  await makePhoto(at('nikon.jpg'), { taken: '2019:05:01 10:00:00', camera: 'Nikon D90' });
  await makePhoto(at('future.jpg'), { taken: '2098:05:01 10:00:00' });
  await makePhoto(at('gone.jpg'), { taken: '2021:05:01 10:00:00' });
  await makePhoto(at('undated.jpg'));
  writeFileSync(at('empty-20200101.jpg'), '');
  await app.lightkeep('scan', app.photos);
  rmSync(at('gone.jpg'));
  await app.open();
  await runCommand(page, 'Archive health');
  const sheet = page.getByRole('dialog', { name: 'Archive health' });
  const line = (name) => sheet.getByRole('listitem', { name, exact: true });
  const counts = {
    'Missing files': '1',
    'Unreadable files': '1',
    'Guessed dates': '1',
    'Implausible dates': '1',
    'No position': '5',
  };
  for (const [name, count] of Object.entries(counts)) {
    await expect(line(name).getByText(count, { exact: true })).toBeVisible();
  }

  await line('Missing files').getByRole('button', { name: 'Forget' }).click();
  await page
    .getByRole('dialog', { name: /^Forget/ })
    .getByRole('button', { name: /^Forget/ })
    .click();
  await expect(messages(page)).toContainText('Forgot 1 missing photo');
  await runCommand(page, 'Archive health');
  await expect(line('Missing files')).toContainText('None');

  await sheet.getByRole('button', { name: 'Verify now' }).click();
  await expect(line('Silently changed files')).toContainText('4 files read');
  rot(at('nikon.jpg'));
  await sheet.getByRole('button', { name: 'Verify now' }).click();
  await expect(sheet.getByRole('alert')).toContainText(at('nikon.jpg'));
  await expectAccessible(page);

  await line('Unreadable files').getByRole('button', { name: 'See why' }).click();
  await expect(page.getByRole('dialog', { name: 'Problems' })).toContainText('empty-20200101.jpg');
  await page.keyboard.press('Escape');

  await sheet.getByRole('button', { name: 'Nikon D90' }).click();
  await expect.poll(() => tileNames(page)).toEqual(['nikon.jpg']);

  await runCommand(page, 'Archive health');
  await line('Implausible dates').getByRole('button', { name: 'Fix dates' }).click();
  await expect(page.getByRole('dialog', { name: /dates/i })).toContainText('1 photo');
  await page.keyboard.press('Escape');
  await expect.poll(() => tileNames(page)).toEqual(['future.jpg']);
});
