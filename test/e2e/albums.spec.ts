import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import {
  expectAccessible,
  messages,
  select,
  tile,
  tileNames,
  tiles,
} from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

test.beforeEach(async ({ app, page }) => {
  for (const [day, name] of ['c.jpg', 'b.jpg', 'a.jpg'].entries()) {
    await makePhoto(join(app.photos, name), { taken: `2019:06:0${day + 1} 12:00:00` });
  }
  await app.openScanned();
  await expect(tiles(page)).toHaveCount(3);
});

const album = (page, name) =>
  page.getByRole('tree', { name: 'Albums' }).getByRole('treeitem', { name });
const expectTiles = (page, ...names) => expect.poll(() => tileNames(page)).toEqual(names);

async function answer(page, name) {
  await page.getByRole('dialog').getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
}

async function choose(page, name, ...entries) {
  await album(page, name).click({ button: 'right' });
  for (const entry of entries) await page.getByRole('menuitem', { name: entry }).click();
}

test('photos enter and leave an album from the keyboard, and leaving can be undone', async ({
  page,
}) => {
  await select(page, 'a.jpg', 'c.jpg');
  await page.keyboard.press('b');
  await page.getByRole('combobox', { name: 'Album' }).fill('Best');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await album(page, 'Best 2').click();
  await expectTiles(page, 'a.jpg', 'c.jpg');

  await select(page, 'a.jpg');
  await page.keyboard.press('Shift+B');
  await expectTiles(page, 'c.jpg');
  await messages(page).getByRole('button', { name: 'Undo' }).click();
  await expectTiles(page, 'a.jpg', 'c.jpg');
});

test('albums take dropped photos, nest by dragging, and are renamed and deleted', async ({
  app,
  page,
}) => {
  const create = page.getByRole('button', { name: 'New album' });
  await create.click();
  await answer(page, 'Trips');
  await create.click();
  await answer(page, 'trips');
  await expect(page.getByRole('dialog')).toContainText('already an album named "Trips"');
  await answer(page, 'Rome');

  await expect(album(page, 'Rome 0')).toBeVisible();
  await tile(page, 'b.jpg').dragTo(album(page, 'Rome'));
  await album(page, 'Rome 1').dragTo(album(page, 'Trips'));
  await expect(album(page, 'Rome 1')).toHaveAttribute('aria-level', '2');
  await expect(album(page, 'Trips 1')).toBeVisible();

  await album(page, 'Rome').click();
  await choose(page, 'Trips', 'Rename…');
  await answer(page, 'Journeys');
  await expect(page.getByRole('combobox', { name: 'Search' })).toHaveValue(
    'album:="Journeys|Rome"',
  );
  await expectTiles(page, 'b.jpg');
  expect((await app.lightkeep('find', 'album:Journeys')).stdout).toBe(
    `${join(app.photos, 'b.jpg')}\n`,
  );

  await choose(page, 'Rome', 'Move to', 'Top level');
  await expect(album(page, 'Journeys 0')).toBeVisible();
  await choose(page, 'Rome', 'Delete…');
  await page.getByRole('button', { name: 'Delete album' }).click();
  await expect(album(page, 'Rome')).toHaveCount(0);
  await expectTiles(page, 'a.jpg', 'b.jpg', 'c.jpg');
});
