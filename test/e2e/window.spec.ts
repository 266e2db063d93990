import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { openOnLetters, press } from '../support/browsing.ts';
import { makePhoto } from '../support/fixtures.ts';
import { snapshot } from '../support/folders.ts';
import {
  dropFiles,
  expectAccessible,
  messages,
  runCommand,
  select,
  tile,
} from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

const button = (scope, name) => scope.getByRole('button', { name });

test('a folder is added on the first run, relocated, and removed with its files untouched', async ({
  app,
  page,
}) => {
  await makePhoto(join(app.photos, 'a.jpg'));
  const before = snapshot(app.photos);
  await app.open();
  await expect(button(page, 'Try a sample library')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Add a folder').click();
  const path = page.getByRole('textbox', { name: 'Folder' });
  await path.fill(join(app.root, 'nowhere'));
  await press(page, 'Enter');
  await expect(page.getByRole('alert')).toContainText('nowhere cannot be opened');
  await path.fill(app.root);
  await button(page, 'photos').click();
  await expectAccessible(page);
  await button(page, 'Choose this folder').click();
  await expect(tile(page, 'a.jpg').locator('img')).toHaveJSProperty('naturalWidth', 96);

  const moved = join(app.root, 'moved');
  renameSync(app.photos, moved);
  await press(page, 'ControlOrMeta+,');
  const folders = page.getByRole('list', { name: 'Library folders' });
  await button(folders, 'Relocate').click();
  await path.fill(moved);
  await press(page, 'Enter');
  await expect(folders).toContainText(moved);

  await button(folders, 'Remove').click();
  await button(page, 'Remove folder').click();
  await expect(folders).toBeHidden();
  await button(page, 'Close').click();
  await expect(page.getByText('Welcome to Lightkeep')).toBeVisible();
  expect(snapshot(moved)).toEqual(before);
});

test('settings take effect at once, refuse nonsense, and outlast a restart', async ({
  app,
  page,
}) => {
  await app.open();
  await runCommand(page, 'Settings');
  const limit = page.getByRole('textbox', { name: 'Cache limit' });
  await page.getByRole('radio', { name: 'Light' }).check();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(236, 236, 236)');
  await page.getByRole('switch', { name: 'Write only to sidecars' }).click();
  await limit.fill('lots');
  await press(page, 'Enter');
  await expect(page.getByRole('alert')).toContainText('Give a number');
  await expectAccessible(page);
  await limit.fill('2,5');
  const saved = page.waitForResponse('**/api/settings.set');
  await press(page, 'Escape');
  await saved;

  await app.open();
  await runCommand(page, 'Settings');
  await expect(limit).toHaveValue('2.5');
  await expect(page.getByRole('switch', { name: 'Write only to sidecars' })).toBeChecked();
  await expect(page.getByRole('radio', { name: 'Light' })).toBeChecked();
});

test('commands are reached by palette, menu and key, but not while typing', async ({
  app,
  page,
}) => {
  await openOnLetters({ app, page }, 'a');
  await select(page, 'a.jpg');
  await page.getByRole('complementary').getByRole('textbox', { name: 'Title' }).focus();
  await press(page, '3', 'Backspace');
  await select(page, 'a.jpg');
  await press(page, 'ControlOrMeta+Shift+p');
  await page.keyboard.type('label');
  await expectAccessible(page);
  await press(page, 'ArrowDown', 'Enter');
  await expect(tile(page, 'a.jpg')).toContainText('12:00, yellow label');

  await press(page, 'ControlOrMeta+i', 'ControlOrMeta+b');
  await expect(page.getByRole('complementary')).toBeHidden();
  await expect(page.getByRole('navigation')).toBeHidden();

  await button(page, 'Lightkeep menu').click();
  await page.getByRole('menuitem', { name: 'Help' }).click();
  await page.getByRole('menuitem', { name: 'About Lightkeep' }).click();
  await expect(page.getByRole('dialog')).toContainText(app.libraryFolder);
  await press(page, 'Escape');
  await runCommand(page, 'Open log');
  await expect(page.getByRole('dialog', { name: 'Log' })).toContainText(app.libraryFolder);
  await expectAccessible(page);
  await press(page, 'Escape');

  await dropFiles(page, [{ name: 'notes.doc', text: 'x' }]);
  await expect(messages(page)).toContainText('notes.doc is not a track or a table');
});

test('every key of the list under ? is in the manual', async ({ app, page }) => {
  test.skip(process.platform === 'darwin', 'The manual writes Ctrl');
  await openOnLetters({ app, page }, 'a');
  await press(page, '?');
  const keys = page.getByRole('dialog', { name: 'Keyboard shortcuts' }).locator('kbd');
  await expect(keys.first()).toBeVisible();
  await expectAccessible(page);
  const manual = readFileSync(join(import.meta.dirname, '../../docs/keys.md'), 'utf8');
  const named = (await keys.allTextContents()).filter((key) => !/Arrows|Click|^[1-4]$/.test(key));
  expect(named.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});

test('a lost connection is named until it comes back', async ({ app, page }) => {
  app.expectedErrors.push(/ERR_CONNECTION_REFUSED/);
  await openOnLetters({ app, page }, 'a');
  await page.route('**/api/*', (route) => route.abort('connectionrefused'));
  const banner = page.getByRole('main').getByRole('alert');
  await expect(banner).toContainText('Lightkeep is not running');
  await page.unroute('**/api/*');
  await expect(banner).toBeHidden();
});
