import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import {
  expectAccessible,
  messages,
  select,
  selectedNames,
  tileNames,
  tiles,
} from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

test.beforeEach(async ({ app, page }) => {
  const tags = { 'XMP-lr:HierarchicalSubject': 'Places|New York' };
  await makePhoto(join(app.photos, 'bridge.jpg'), { taken: '2019:06:01 12:00:00', tags });
  await makePhoto(join(app.photos, 'dunes.jpg'), { taken: '2019:05:01 12:00:00' });
  await makePhoto(join(app.photos, 'snow.jpg'), { taken: '2015:01:01 12:00:00' });
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(3);
});

const searchBox = (page) => page.getByRole('combobox', { name: 'Search' });
const expectTiles = (page, ...names) => expect.poll(() => tileNames(page)).toEqual(names);

test('a search is completed from the keyboard, and its chips invert and remove terms', async ({
  page,
}) => {
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('date:2019 keyword:"new y');
  await expect(page.getByRole('option', { name: 'Places › New York' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(searchBox(page)).toHaveValue('date:2019 keyword:"Places|New York" ');
  await expectTiles(page, 'bridge.jpg');

  const filters = page.getByRole('group', { name: 'Filters' });
  await filters.getByRole('button', { name: 'Places › New York', exact: true }).click();
  await expectTiles(page, 'dunes.jpg');
  await filters.getByRole('button', { name: 'Remove 2019' }).click();
  await expect(searchBox(page)).toHaveValue('-keyword:"Places|New York"');
  await expectTiles(page, 'dunes.jpg', 'snow.jpg');

  await page.getByRole('button', { name: 'How to search' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: /^name:/ }).click();
  await expect(searchBox(page)).toBeFocused();
  await page.keyboard.type('s*');
  await expectTiles(page, 'snow.jpg');
});

test('a mistake is marked where it is, and the last sound search stays on show', async ({
  page,
}) => {
  await searchBox(page).fill('snow');
  await expectTiles(page, 'snow.jpg');
  await searchBox(page).fill('snow rating:>=7 x');
  await page.keyboard.press('Enter');
  const note = page.getByRole('search').getByRole('alert');
  await expect(note).toContainText('from 0 to 5');
  await expect(note.locator('mark')).toHaveText('7');
  expect(await searchBox(page).evaluate((box) => box.selectionStart)).toBe(14);
  await expectTiles(page, 'snow.jpg');
  await expectAccessible(page);

  await page.keyboard.press('Escape');
  await expect(searchBox(page)).toHaveValue('snow');
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => selectedNames(page)).toEqual(['snow.jpg']);
});

test('a saved search follows edits, and can be renamed, deleted and brought back', async ({
  page,
}) => {
  const line = page.getByRole('tree', { name: 'Saved searches' }).getByRole('treeitem');
  async function name(text) {
    await page.getByRole('dialog').getByLabel('Name').fill(text);
    await page.keyboard.press('Enter');
  }
  await searchBox(page).fill('rating:>=4');
  await page.getByRole('button', { name: 'Save this search' }).click();
  await name('Good');
  await expect(line).toHaveText(/Good\s*0/);

  await line.click();
  await select(page, 'dunes.jpg');
  await page.keyboard.press('5');
  await expect(line).toHaveText(/Good\s*1/);
  await line.click();
  await expectTiles(page, 'dunes.jpg');

  await line.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await name('Best');
  await expect(line).toHaveText(/Best\s*1/);
  await line.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(line).toHaveCount(0);
  await messages(page).getByRole('button', { name: 'Undo' }).last().click();
  await expect(line).toHaveText(/Best\s*1/);
});
