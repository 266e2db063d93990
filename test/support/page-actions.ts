import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const grid = (page) => page.getByRole('listbox', { name: 'Photos', exact: true });

/** The tiles that the grid has drawn, in order. */
export const tiles = (page) => grid(page).getByRole('option');

/** A tile by its file's name. Its accessible name goes on with its date, rating, label and flag. */
export function tile(page, name) {
  return tiles(page).filter({ has: page.getByTitle(name, { exact: true }) });
}

async function namesOf(options) {
  return options.evaluateAll((all) => all.map((one) => one.querySelector('.name').textContent));
}

export const tileNames = (page) => namesOf(tiles(page));
export const selectedNames = (page) => namesOf(grid(page).getByRole('option', { selected: true }));

export async function select(page, ...names) {
  for (const [index, name] of names.entries()) {
    await tile(page, name).click({ modifiers: index > 0 ? ['ControlOrMeta'] : [] });
  }
}

export async function selectAll(page) {
  await tiles(page).first().click();
  await page.keyboard.press('ControlOrMeta+a');
}

/** Runs, from the palette, the first command whose title starts with the text. */
export async function runCommand(page, title) {
  await expect(page.getByRole('contentinfo')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+p');
  const palette = page.getByRole('dialog', { name: 'Commands' });
  await palette.getByRole('combobox').fill(title);
  await palette.getByRole('option').first().click();
  await expect(palette).toBeHidden();
}

/** Where toasts appear. */
export const messages = (page) => page.getByRole('region', { name: 'Messages' });

/** Drops files, each `{ name, text }`, on an element or on the window. */
export async function dropFiles(page, files, target = page.locator('main')) {
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const { name, text } of dropped) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await target.dispatchEvent('drop', { dataTransfer });
}

/** Fails if axe finds anything serious or critical on the page as it is now. */
export async function expectAccessible(page) {
  // What is still loading is dimmed.
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
  expect(serious).toEqual([]);
}
