import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible, runCommand, tileNames } from '../support/page-actions.ts';
import { put } from '../support/scanning.ts';
import { expect, test } from '../support/window.ts';

test('Problems names what cannot be read or is gone, and empties as that is dealt with', async ({
  app,
  page,
}) => {
  await makePhoto(join(app.photos, 'good.jpg'));
  const gone = await makePhoto(join(app.photos, 'gone.jpg'));
  const empty = put(join(app.photos, 'old scans/empty.jpg'), '');
  await app.lightkeep('scan', app.photos);
  rmSync(gone);
  await app.open();

  const sheet = page.getByRole('dialog', { name: 'Problems' });
  await runCommand(page, 'Problems');
  await expect(sheet.getByRole('listitem')).toHaveText([/Not read.*empty\.jpg.*is empty/s]);
  await expect(sheet).toContainText('1 photo is missing');
  await expectAccessible(page);
  await sheet.getByRole('button', { name: 'Forget…' }).click();
  await page.getByRole('button', { name: 'Forget', exact: true }).click();
  await expect(sheet).not.toContainText('missing');

  await sheet.getByRole('button', { name: 'Show empty.jpg' }).click();
  await expect.poll(() => tileNames(page)).toEqual(['empty.jpg']);

  await runCommand(page, 'Problems');
  await makePhoto(empty);
  await expect(sheet).toContainText('Every file could be read');
});
