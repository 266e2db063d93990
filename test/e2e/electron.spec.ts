import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { installedElectron } from '../../electron/cli/electron-binary.ts';
import { runLightkeep } from '../support/command-line.ts';
import { makePhoto } from '../support/fixtures.ts';
import { makeTemporaryFolder, removeFolder } from '../support/folders.ts';

const executablePath = installedElectron();

test.skip(!executablePath, "Electron's binary is not installed (npx install-electron)");

test('the Electron window shows a folder, edits through the bridge and quits cleanly', async () => {
  const root = makeTemporaryFolder();
  const [library, photos] = [join(root, 'library'), join(root, 'photos')];
  await makePhoto(join(photos, 'a.jpg'), { taken: '2019:11:20 14:03:07' });
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const args = [join(import.meta.dirname, '../..'), `--library=${library}`, `--folder=${photos}`];
  const app = await _electron.launch({ executablePath, args, env });
  const page = await app.firstWindow();

  const thumbnail = page.locator('img[src^="/media/thumbnail/"]').first();
  await expect.poll(() => thumbnail.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect(await page.evaluate(() => [location.protocol, typeof require, typeof process])).toEqual([
    'lightkeep:',
    'undefined',
    'undefined',
  ]);
  const menus = () =>
    app.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map((item) => item.label));
  await expect.poll(menus).toContain('Tools');

  const request = { selection: { query: '' }, edit: { kind: 'keywords', add: ['Rome'] } };
  const outcome = await page.evaluate(
    (input) => window.lightkeep.send('edits.apply', input),
    request,
  );
  expect(outcome).toMatchObject({ ok: true, value: { done: 1 } });
  await app.close();

  const { stdout } = await runLightkeep(library, ['find', '--json']);
  expect(JSON.parse(stdout)[0].keywords).toEqual(['Rome']);
  removeFolder(root);
});
