import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { snapshot } from '../support/folders.ts';
import { messages, runCommand, tile, tileNames } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

const tree = (page, name) => page.getByRole('tree', { name });
const line = (page, name, label) =>
  tree(page, name).getByRole('treeitem', { name: new RegExp(`^${label} \\d+$`) });
const keywordsOf = (app, name) =>
  expect.poll(() =>
    [tagsOf(join(app.photos, name))['XMP-lr:HierarchicalSubject'] ?? []].flat().sort(),
  );

test.beforeEach(async ({ app }) => {
  const keywords = (...paths) => ({ 'XMP-lr:HierarchicalSubject': paths });
  await makePhoto(join(app.photos, 'a.jpg'), {
    taken: '2019:06:01 10:00:00',
    tags: keywords('Italy|Rome'),
  });
  await makePhoto(join(app.photos, 'b.jpg'), {
    taken: '2021:06:01 10:00:00',
    tags: keywords('Italia|Pisa', 'Places'),
  });
  await makePhoto(join(app.photos, 'Later/c.jpg'), { taken: '2021:07:01 10:00:00' });
  await app.openScanned();
});

test('a facet edits the query, and the others count within the result', async ({ page }) => {
  await expect(line(page, 'Folders', 'photos')).toHaveText(/photos\s*3/);
  await line(page, 'Dates', '2021').click();
  await expect.poll(() => tileNames(page)).toEqual(['c.jpg', 'b.jpg']);
  await expect(line(page, 'Folders', 'photos')).toHaveText(/photos\s*2/);
  await expect(tree(page, 'Keywords').getByRole('treeitem')).toHaveText([/Italia/, /Places/]);

  for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => tileNames(page)).toEqual(['c.jpg']);
  await page.getByRole('button', { name: 'All photos' }).click();
  await expect.poll(() => tileNames(page)).toHaveLength(3);
});

test('a dragged photo takes the keyword, or moves to the folder, that it is dropped on', async ({
  app,
  page,
}) => {
  await tile(page, 'a.jpg').dragTo(line(page, 'Keywords', 'Places'));
  await keywordsOf(app, 'a.jpg').toEqual(['Italy|Rome', 'Places']);
  await tile(page, 'b.jpg').dragTo(line(page, 'Folders', 'Later'));
  await expect.poll(() => existsSync(join(app.photos, 'Later/b.jpg'))).toBe(true);
});

test('keywords are merged, moved and deleted in the tree, each as one batch', async ({
  app,
  page,
}) => {
  const before = snapshot(app.photos);
  await line(page, 'Keywords', 'Italia').click({ button: 'right' });
  await page.getByRole('menuitem', { name: /^Rename/ }).click();
  await page.getByRole('textbox', { name: 'Keyword' }).fill('Italy');
  await page.keyboard.press('Enter');
  await expect(line(page, 'Keywords', 'Italy')).toHaveText(/Italy\s*2/);

  await line(page, 'Keywords', 'Italy').dragTo(line(page, 'Keywords', 'Places'));
  await page.getByRole('button', { name: 'Move keyword' }).click();
  await keywordsOf(app, 'a.jpg').toEqual(['Places|Italy|Rome']);

  await expect(line(page, 'Keywords', 'Italy')).toBeHidden();
  await line(page, 'Keywords', 'Places').click({ button: 'right' });
  await page.getByRole('menuitem', { name: /^Delete/ }).click();
  await page.getByRole('button', { name: 'Delete keyword' }).click();
  await keywordsOf(app, 'b.jpg').toEqual([]);

  for (let batch = 0; batch < 3; batch++) await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => snapshot(app.photos)).toEqual(before);
});

test('an imported keyword list joins the tree, and is exported with it', async ({ app, page }) => {
  const chooser = page.waitForEvent('filechooser');
  await runCommand(page, 'Import a keyword list');
  await (
    await chooser
  ).setFiles({ name: 'list.txt', mimeType: 'text/plain', buffer: Buffer.from('Birds\n\tOwl\n') });
  await expect(line(page, 'Keywords', 'Birds')).toHaveText(/Birds\s*0/);

  await runCommand(page, 'Export the keyword list');
  await page.getByRole('textbox', { name: 'Folder' }).fill(app.root);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(messages(page)).toContainText('Exported');
  expect(readFileSync(join(app.root, 'Keywords.txt'), 'utf8')).toMatch(
    /Birds\r?\n\tOwl\r?\nItalia\r?\n\tPisa/,
  );
});
