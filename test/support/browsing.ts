import { join } from 'node:path';
import { expect } from '@playwright/test';
import { makePhoto } from './fixtures.ts';
import { tiles } from './page-actions.ts';

/** Opens the window on one photo for each letter, `a.jpg` and so on, shown in that order. */
export async function openOnLetters({ app, page }, letters, size = {}) {
  for (const [index, letter] of [...letters].entries()) {
    const taken = `2019:06:${28 - index} 12:00:00`;
    await makePhoto(join(app.photos, `${letter}.jpg`), { taken, ...size });
  }
  await app.openScanned();
  await expect(tiles(page).first()).toBeVisible();
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export async function search(page, query) {
  await page.getByRole('banner').getByRole('combobox').fill(query);
  await page.keyboard.press('Enter');
}

/** Holds back the requests that match, until the function that it returns is called. */
export async function holdBack(page, url) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route(url, (route) => promise.then(() => route.continue()));
  return resolve;
}
