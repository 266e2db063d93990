import { appendFileSync } from 'node:fs';
import { join } from 'node:path';

import { makePhotos, numbered } from '../support/batches.ts';
import { snapshot } from '../support/folders.ts';
import { expectAccessible } from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

test('the history shows each batch, undoes, redoes, finishes and is trimmed', async ({
  app,
  page,
}) => {
  await makePhotos(app.photos, numbered(3));
  const before = snapshot(app.photos);
  await app.lightkeep('scan', app.photos);
  await app.lightkeep('keywords', '', '--add', 'Sea', '--apply');
  const keyworded = snapshot(app.photos);
  await app.lightkeep('set', 'name:1.jpg', '--title', 'Low tide', '--apply');
  await app.open();
  await page.getByRole('button', { name: 'History' }).click();
  const sheet = page.getByRole('dialog', { name: 'History' });
  const button = (name) => sheet.getByRole('button', { name, exact: true });

  await expect(sheet).toContainText(/2 batches · .* on disk/);
  await expect(sheet.getByRole('region', { name: 'Batch 2' })).toContainText('Low tide');
  await button('Undo').click();
  await expect(button('Redo')).toBeEnabled();
  expect(snapshot(app.photos)).toEqual(keyworded);

  await sheet.getByRole('button', { name: /Add “Sea” to 3 photos/ }).click();
  const batch = sheet.getByRole('region', { name: 'Batch 1' });
  await expect(batch).toContainText('3.jpg');
  await button('Undo').click();
  await expect(button('Redo')).toBeEnabled();
  expect(snapshot(app.photos)).toEqual(before);
  await button('Redo').click();
  await expect(button('Undo')).toBeEnabled();
  expect(snapshot(app.photos)).toEqual(keyworded);

  appendFileSync(join(app.photos, '2.jpg'), 'from another program');
  const changed = snapshot(app.photos);
  await button('Undo').click();
  await expect(batch).toContainText('The file has changed since');
  await expectAccessible(page);
  await button('Finish').click();
  await expect(button('Finish')).toBeHidden();
  expect(snapshot(app.photos)).toEqual(changed);

  await button('Trim…').click();
  await page.getByRole('menuitem', { name: 'Everything' }).click();
  await page.getByRole('button', { name: 'Forget' }).click();
  await expect(sheet).toContainText('Nothing to undo');
  expect(snapshot(app.photos)).toEqual(changed);
});
