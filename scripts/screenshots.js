// Takes the pictures in docs/images, by following the guide on a fresh sample library.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, expect as impatientExpect } from '@playwright/test';
import sharp from 'sharp';
import { findChromium } from './programs.ts';

/** @typedef {import('@playwright/test').Page} Page */

const timeout = 180_000;
const expect = impatientExpect.configure({ timeout });
const checkout = join(import.meta.dirname, '..');
const images = join(checkout, 'docs/images');

/** @param {Page} page @param {string} name */
async function capture(page, name) {
  await page.mouse.move(0, 0);
  await expect(page.locator('[aria-busy=true], [role=progressbar]')).toHaveCount(0);
  // Thumbnails and the map arrive in their own time: wait until the picture stands still.
  let picture = await page.screenshot();
  let before;
  do {
    before = picture;
    await page.waitForTimeout(2000);
    picture = await page.screenshot();
  } while (!picture.equals(before));
  const file = join(images, `${name}.webp`);
  await sharp(picture).webp({ quality: 88, smartSubsample: true }).toFile(file);
  console.log(file);
}

/** @param {Page} page */
async function followGuide(page) {
  const sheet = page.getByRole('dialog');
  const messages = page.getByRole('region', { name: 'Messages' });
  /** @param {string} name */
  const photo = (name) => page.getByRole('main').getByTitle(name, { exact: true });
  /** @param {string | RegExp} name */
  const press = (name) => page.getByRole('button', { name, exact: true }).last().click();
  /** @param {string} name @param {RegExp} action */
  async function captureAndApply(name, action) {
    await expect(sheet.getByRole('button', { name: action })).toBeEnabled();
    await capture(page, name);
    await press(action);
    await messages.getByRole('button', { name: 'Dismiss' }).click();
  }

  await press('Try a sample library');
  await photo('DSCF1452.jpg').click();
  await capture(page, 'library');

  await page.getByRole('search').getByRole('combobox').fill('folder:Dolomites');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('contentinfo')).toContainText('13 photos');
  await page.keyboard.press('ControlOrMeta+Shift+K');
  await sheet.getByRole('combobox').fill('Trips|Autumn walk');
  await page.keyboard.press('Enter');
  await captureAndApply('keywords', /^Add .* to 13 photos/);

  // The sheet starts from the photo that was clicked last.
  await photo('IMG_4187.jpg').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+Shift+D');
  await sheet.getByRole('radio', { name: 'Sync' }).click();
  await sheet.getByLabel('True time', { exact: true }).fill('10:10');
  await captureAndApply('dates', /^Sync 5 photos by \+1h23m/);

  await press('Geotag');
  await press(/^Use Walk/);
  await sheet.getByRole('checkbox', { name: 'Also write city' }).check();
  await captureAndApply('geotag', /^Geotag 13 photos/);

  await press('Rename');
  await sheet.getByRole('textbox', { name: 'Template' }).fill('{date:%Y/%m/%Y-%m-%d_%H%M%S}');
  await captureAndApply('rename', /^Rename 13 photos/);

  await press('Clear the search');
  await press('Health');
  await press('Search…');
  await expect(page.getByRole('radio', { name: /^Look-alikes \d/ })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(sheet.getByRole('button', { name: 'Review…' })).toBeVisible();
  await capture(page, 'health');
  await page.keyboard.press('Escape');

  await press('History');
  await press(/^Geotag 13 photos/);
  await capture(page, 'history');
}

const root = mkdtempSync(join(tmpdir(), 'lightkeep-screenshots-'));
const program = join(checkout, 'out/main/cli.js');
const server = spawn(process.execPath, [program, '--library', root, 'serve'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const closed = once(server, 'close');
try {
  const [url] = await Promise.race([
    once(createInterface(server.stdout), 'line'),
    closed.then(() => Promise.reject(new Error('lightkeep serve ended before it listened'))),
  ]);
  mkdirSync(images, { recursive: true });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const viewport = { width: 1440, height: 900 };
    const page = await browser.newPage({ viewport, colorScheme: 'dark' });
    page.setDefaultTimeout(timeout);
    await page.goto(url);
    await followGuide(page);
  } finally {
    await browser.close();
  }
} finally {
  server.kill();
  await closed;
  rmSync(root, { recursive: true, force: true });
}
