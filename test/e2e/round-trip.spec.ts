import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { copyCorpus, corpus, snapshot } from '../support/folders.ts';
import { messages, selectAll, tileNames, tiles } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { expect, test } from '../support/window.ts';

async function addFolder(page, path) {
  await page
    .getByRole('main')
    .getByRole('button', { name: /Add a folder/ })
    .click();
  await page.getByRole('textbox', { name: 'Folder' }).fill(path);
  await page.getByRole('button', { name: 'Choose this folder' }).click();
  const thumbnail = tiles(page).locator('img').first();
  await expect.poll(() => thumbnail.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
}

async function keywordEverything(page, keyword) {
  await selectAll(page);
  await page.getByRole('combobox', { name: 'Add keywords' }).fill(keyword);
  await page.keyboard.press('Enter');
  await expect(messages(page).getByRole('button', { name: 'Undo' })).toBeVisible({
    timeout: 100_000,
  });
}

async function undoAfterRestart(app, page) {
  await app.open();
  await tiles(page).first().click();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(messages(page).getByRole('button', { name: 'Redo' })).toBeVisible();
}

test('a folder is added, filtered and keyworded, and after a restart undo restores every byte', async ({
  app,
  page,
}) => {
  await makePhoto(join(app.photos, 'forum.jpg'), { taken: '2019:06:01 10:00:00' });
  await makePhoto(join(app.photos, 'Trip/fountain.jpg'), { taken: '2019:06:02 10:00:00' });
  await makePhoto(join(app.photos, 'garden.jpg'), { taken: '2021:04:01 10:00:00' });
  const before = snapshot(app.photos);
  await app.open();
  await addFolder(page, app.photos);
  await expect(tiles(page)).toHaveCount(3);

  await page.getByRole('search').getByRole('combobox').fill('date:2019');
  await page.keyboard.press('Enter');
  await expect.poll(() => tileNames(page)).toEqual(['fountain.jpg', 'forum.jpg']);
  await keywordEverything(page, 'Places|Città');
  for (const name of ['forum.jpg', 'Trip/fountain.jpg']) {
    const tags = tagsOf(join(app.photos, name));
    expect(tags['XMP-lr:HierarchicalSubject']).toBe('Places|Città');
    expect(tags['XMP-dc:Subject']).toContain('Città');
    expect(tags['IPTC:Keywords']).toContain('Città');
  }
  expect(snapshot(app.photos)['garden.jpg']).toBe(before['garden.jpg']);

  await undoAfterRestart(app, page);
  expect(snapshot(app.photos)).toEqual(before);
});

test('the same round trip leaves a copy of the real photos as it was', async ({ app, page }) => {
  test.skip(!corpus, 'LIGHTKEEP_CORPUS names no folder');
  test.slow();
  const before = snapshot(copyCorpus('.', app.photos));
  await app.open();
  await addFolder(page, app.photos);
  await app.lightkeep('scan');
  const count = async (query) =>
    JSON.parse((await app.lightkeep('find', query, '--json')).stdout).length;
  await expect(page.getByRole('contentinfo')).toContainText(`${await count('')} photos`);

  await keywordEverything(page, 'Round trip');
  expect(await count('-keyword:"Round trip" -is:unreadable')).toBe(0);
  await undoAfterRestart(app, page);
  expect(snapshot(app.photos)).toEqual(before);
});
