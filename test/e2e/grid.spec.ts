import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openLibrary } from '../../electron/library/library.ts';
import { holdBack, openOnLetters, press, search } from '../support/browsing.ts';
import { saveItems } from '../support/catalog-items.ts';
import { makePhoto } from '../support/fixtures.ts';
import {
  expectAccessible,
  grid,
  messages,
  runCommand,
  select,
  selectedNames,
  tile,
  tileNames,
  tiles,
} from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

const jpegs = (letters) => [...letters].map((letter) => `${letter}.jpg`);

test('photos are selected and sorted with the mouse and the keyboard', async ({ app, page }) => {
  await openOnLetters({ app, page }, 'abcdefg');
  const expectSelected = (letters) =>
    expect.poll(() => selectedNames(page)).toEqual(jpegs(letters));
  await expect(grid(page)).toContainText('June 2019');

  await select(page, 'b.jpg');
  await tile(page, 'd.jpg').click({ modifiers: ['Shift'] });
  await expectSelected('bcd');
  await tile(page, 'c.jpg').click({ modifiers: ['ControlOrMeta'] });
  await expectSelected('bd');
  await press(page, 'Home', 'ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowLeft');
  await expectSelected('ef');
  await press(page, 'ControlOrMeta+Home', 'Space');
  await expectSelected('aef');
  await press(page, 'ControlOrMeta+a', 'Space');
  await expectSelected('bcdefg');
  await expect(page.getByRole('contentinfo')).toContainText('6 selected');
  await expectAccessible(page);
  await press(page, 'Escape');
  await expectSelected('');

  await page.getByRole('button', { name: 'Sort by' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Oldest first' }).click();
  await expect.poll(() => tileNames(page)).toEqual(jpegs('gfedcba'));

  await search(page, 'name:zebra');
  await expect(page.getByText('No photos match')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Show all photos' }).click();
  await expect(tiles(page)).toHaveCount(7);
});

test('marks show before they are written, and are written in order', async ({ app, page }) => {
  await openOnLetters({ app, page }, 'abc');
  const written = async () => JSON.parse((await app.lightkeep('find', '--json')).stdout).reverse();
  const release = await holdBack(page, '**/api/edits.apply');

  await select(page, 'a.jpg');
  await press(page, '5', '3', 'p', '6', 'ArrowRight', 'x', '7', '7', 'ArrowRight', ']', '2');
  await expect(tile(page, 'a.jpg')).toContainText('3 stars, red label, picked');
  await expect(tile(page, 'b.jpg')).toContainText('12:00, rejected');
  release();
  await expect(messages(page)).toContainText(/Rate 1 photo ★★ /);
  expect(await written()).toMatchObject([
    { rating: 3, label: 'red', flag: 'pick' },
    { rating: 0, label: null, flag: 'reject' },
    { rating: 2, width: 64, height: 96 },
  ]);
  await expect(tile(page, 'c.jpg').locator('img')).toHaveJSProperty('naturalWidth', 64);
  await page.emulateMedia({ colorScheme: 'light' });
  await expectAccessible(page);

  await press(page, 'ControlOrMeta+z');
  await expect(tile(page, 'c.jpg')).not.toContainText('stars');
  await press(page, 'ControlOrMeta+Shift+z');
  await expect(tile(page, 'c.jpg')).toContainText('2 stars');

  await tile(page, 'b.jpg').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Flag' }).click();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'No flag' }).click();
  await expect(tile(page, 'b.jpg')).not.toContainText('rejected');
});

test('thumbnails that are slow to draw hold up no edit', async ({ app, page }) => {
  await app.openScanned();
  const asked = [];
  page.on('request', (request) => request.url().includes('/thumbnail/') && asked.push(request));
  const release = await holdBack(page, '**/media/thumbnail/*');
  for (const name of jpegs('abcdefgh')) await makePhoto(join(app.photos, name));
  await runCommand(page, 'Rescan all');
  await expect(tiles(page)).toHaveCount(8);
  await select(page, 'h.jpg');
  await press(page, 'p');
  await expect(messages(page)).toContainText('Pick 1 photo');
  // Two of a browser's six connections stay free, for the events and for calls.
  expect(asked).toHaveLength(4);
  release();
  await expect(tile(page, 'h.jpg').locator('img')).toHaveJSProperty('naturalWidth', 96);
});

test('a photo that leaves the result leaves the selection too', async ({ app, page }) => {
  await openOnLetters({ app, page }, 'abc');
  await search(page, '-flag:reject');
  await select(page, 'b.jpg');
  await press(page, 'x');
  await expect.poll(() => tileNames(page)).toEqual(jpegs('ac'));
  await expect(page.getByRole('contentinfo')).not.toContainText('selected');
  await press(page, 'Space');
  await expect.poll(() => selectedNames(page)).toEqual(['c.jpg']);
});

test('unreadable, missing and offline photos say so', async ({ app, page }) => {
  writeFileSync(join(app.photos, 'empty.jpg'), '');
  await openOnLetters({ app, page }, 'ab');
  await expect(tile(page, 'empty.jpg')).toContainText(/JPG.*Unreadable/s);

  rmSync(join(app.photos, 'b.jpg'));
  await runCommand(page, 'Rescan all');
  await expect(tile(page, 'b.jpg')).toContainText('Missing');
  await select(page, 'b.jpg');
  await press(page, '4');
  await expect(messages(page)).toContainText(/left alone: .*missing/);
  await expect(tile(page, 'b.jpg')).not.toContainText('stars');
  await runCommand(page, 'Forget missing');
  await page.getByRole('button', { name: 'Forget 1 photo' }).click();
  await expect(tile(page, 'b.jpg')).toBeHidden();

  renameSync(app.photos, `${app.photos}-unplugged`);
  await runCommand(page, 'Rescan all');
  await expect(tile(page, 'a.jpg')).toContainText('Offline');
  await expect(page.getByRole('main')).toContainText('Connect the drive');
  await expectAccessible(page);
});

test('a grid taller than a browser allows reaches every photo, and stays still in a scan', async ({
  app,
  page,
}) => {
  const library = await openLibrary(app.libraryFolder);
  const items = Array.from({ length: 20_000 }, (_, index) => ({
    name: `${index + 1}.jpg`,
    taken: new Date(Date.UTC(2019, 0) - index * 4 * 3_600_000).toISOString().slice(0, 19),
  }));
  saveItems(library, join(app.root, 'elsewhere'), items);
  await library.close();
  await page.addInitScript(() => localStorage.setItem('tileSize', '400'));
  await makePhoto(join(app.photos, 'first.jpg'), { taken: '2020:01:01 12:00:00' });
  await app.openScanned();
  await expect(tile(page, 'first.jpg')).toBeVisible();
  expect(await grid(page).evaluate((element) => element.scrollHeight)).toBe(8_000_000);

  await grid(page).evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(tile(page, '20000.jpg')).toBeInViewport({ ratio: 1 });
  expect(await tiles(page).count()).toBeLessThan(10);

  const timeline = page.getByRole('slider', { name: 'Timeline' });
  await timeline.click();
  await expect(timeline).toHaveAttribute('aria-valuetext', /2014/);
  await expect(tiles(page).nth(1)).toContainText('2014');
  const watched = tile(page, (await tileNames(page))[1]);
  const before = await watched.boundingBox();
  await grid(page).hover();
  await page.mouse.wheel(0, 30);
  await expect.poll(async () => Math.round(before.y - (await watched.boundingBox()).y)).toBe(30);

  const element = await watched.elementHandle();
  for (const day of [1, 2, 3]) {
    await makePhoto(join(app.photos, `new-${day}.jpg`), { taken: `2021:0${day}:01 12:00:00` });
  }
  await runCommand(page, 'Rescan all');
  await expect(page.getByRole('contentinfo')).toContainText('20,004 photos');
  expect((await element.boundingBox()).y).toBeCloseTo(before.y - 30, 0);

  await grid(page).focus();
  await press(page, 'ArrowDown', 'End', 'ArrowUp', 'Shift+Home');
  await expect(page.getByRole('contentinfo')).toContainText('20,003 selected');
  await expect(tile(page, 'new-3.jpg')).toBeInViewport();
  await press(page, '1');
  await expect(page.getByRole('dialog', { name: 'Change 20,003 photos?' })).toBeVisible();
});
