import { holdBack, openOnLetters, press } from '../support/browsing.ts';
import { messages, select, tile } from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

const found = async (app) => JSON.parse((await app.lightkeep('find', '--json')).stdout);

/** Stands in for Electron's preload, and answers no edit. */
function installBridge() {
  window.sent = [];
  window.lightkeep = {
    async send(name, input) {
      if (name === 'edits.apply' || name === 'history.undo') {
        window.sent.push(input.edit?.values.rating ?? name);
        return new Promise(() => undefined);
      }
      const response = await fetch(`/api/${name}`, { method: 'POST', body: JSON.stringify(input) });
      return response.json();
    },
    onEvent: () => undefined,
    onCommand: () => undefined,
    shell: { setMenu: async () => undefined },
  };
}

test('the desktop window holds back no edit that closing it would drop', async ({ app, page }) => {
  await page.addInitScript(installBridge);
  await openOnLetters({ app, page }, 'a');
  await select(page, 'a.jpg');
  await press(page, '1', '2', 'ControlOrMeta+z', '3');
  await expect.poll(() => page.evaluate(() => window.sent)).toEqual([1, 2, 'history.undo', 3]);
});

test('Undo pressed after a sheet’s button waits for that batch', async ({ app, page }) => {
  await openOnLetters({ app, page }, 'a');
  const release = await holdBack(page, '**/api/plans.apply');
  await press(page, 'ControlOrMeta+Shift+K');
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type('Harbour\n');
  await expect(page.getByRole('button', { name: 'Add “Harbour” to 1 photo' })).toBeEnabled();
  await press(page, 'ControlOrMeta+Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await press(page, 'ControlOrMeta+z');
  release();
  await expect(messages(page)).toContainText('Undone: Add “Harbour”');
});

for (const [key, late] of [
  ['b', '**/api/albums.list'],
  ['F2', '**/RenameSheet-*.js'],
]) {
  test(`what is typed after ${key}, before its dialog is there, marks no photo`, async ({
    app,
    page,
  }) => {
    await openOnLetters({ app, page }, 'a');
    await select(page, 'a.jpg');
    const release = await holdBack(page, late);
    await press(page, key, '2', 'x');
    release();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    await tile(page, 'a.jpg').click();
    await press(page, '6');
    await expect.poll(() => found(app)).toMatchObject([{ label: 'red', rating: 0, flag: null }]);
  });
}
