import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { startTileServer } from '../support/tile-server.ts';
import { expect, test } from '../support/window.ts';

async function openMap(app, page) {
  const places = { prater: [48.21, 16.4], hofburg: [48.206, 16.365], lisbon: [38.71, -9.14] };
  for (const [name, [lat, lon]] of Object.entries(places)) {
    const tags = { 'GPSLatitude*': lat, 'GPSLongitude*': lon };
    await makePhoto(join(app.photos, `${name}.jpg`), { taken: '2024:08:01 12:00:00', tags });
  }
  await makePhoto(join(app.photos, 'nowhere.jpg'), { taken: '2024:08:02 12:00:00' });
  await app.openScanned();
  await page.getByRole('radio', { name: 'Map' }).click();
  const map = page.getByRole('application', { name: 'Map of the photos' });
  await expect(map.getByRole('button', { name: '2 photos' })).toBeVisible();
  return map;
}

/** Whether the base map has painted land under a point of the page. */
function isLand(page, { x, y }) {
  return page.evaluate(
    (point) =>
      [...document.querySelectorAll('canvas.leaflet-tile')].some((tile) => {
        const { left, top } = tile.getBoundingClientRect();
        return (
          tile.getContext('2d').getImageData(point.x - left, point.y - top, 1, 1).data[3] === 255
        );
      }),
    { x, y },
  );
}

test('the map shows clusters on a base map, with no network, and filters by an area', async ({
  app,
  page,
}) => {
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  const map = await openMap(app, page);
  const vienna = await map.getByRole('button', { name: '2 photos' }).boundingBox();
  const lisbon = await map.getByRole('button', { name: 'lisbon.jpg' }).boundingBox();
  await expect(map.getByText('Madrid')).toBeVisible();
  await expect.poll(() => isLand(page, vienna)).toBe(true);
  expect(await isLand(page, lisbon)).toBe(false);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Select an area' }).click();
  await page.mouse.move(vienna.x - 20, vienna.y + 20);
  await page.mouse.down();
  await page.mouse.move(vienna.x + 60, vienna.y + 100, { steps: 3 });
  await page.mouse.up();
  await expect(map.getByRole('button', { name: 'lisbon.jpg' })).toBeHidden();
  await expect(page.getByRole('combobox', { name: /Search/ })).toHaveValue(/^area:4/);

  await map.getByRole('button', { name: '2 photos' }).click();
  await expect(map.getByRole('button', { name: 'hofburg.jpg' })).toBeVisible();
  await expect(map.getByRole('button', { name: 'prater.jpg' })).toBeVisible();
  await expect(async () => {
    const prater = await map.getByRole('button', { name: 'prater.jpg' }).boundingBox();
    expect(await isLand(page, prater)).toBe(true);
  }).toPass();
  expect([...origins].filter((origin) => origin !== 'null')).toEqual([new URL(page.url()).origin]);
});

test('a photo that is dropped on the map gets that position', async ({ app, page }) => {
  const map = await openMap(app, page);
  await page.getByRole('combobox', { name: 'Go to a place' }).fill('47.5, 13.5');
  const tray = page.getByRole('group', { name: 'Photos without a position' });
  await tray.getByRole('button', { name: 'nowhere.jpg' }).dragTo(map);
  await expect(map.getByRole('button', { name: 'nowhere.jpg' })).toBeVisible();
  await expect(tray).toHaveText('Every photo in view has a position.');
  const tags = tagsOf(join(app.photos, 'nowhere.jpg'));
  expect(tags['Composite:GPSLatitude']).toBeCloseTo(47.5, 2);
  expect(tags['Composite:GPSLongitude']).toBeCloseTo(13.5, 2);
});

test('street tiles are fetched only once the user agrees, and are credited', async ({
  app,
  page,
}) => {
  const server = await startTileServer();
  try {
    const map = await openMap(app, page);
    const settings = { tileUrl: server.template, tileAttribution: '© Test <b>tiles</b>' };
    await page.evaluate(
      (body) => fetch('/api/settings.set', { method: 'POST', body }),
      JSON.stringify(settings),
    );
    const ask = async () => {
      await page.getByRole('button', { name: 'Street tiles' }).click();
      await expect(page.getByText(`They come from ${new URL(server.template).host}`)).toBeVisible();
    };
    await ask();
    await page.getByRole('button', { name: 'Cancel' }).click();
    expect(server.requests).toEqual([]);
    await ask();
    await page.getByRole('button', { name: 'Fetch street tiles' }).click();
    await expect(map.locator('img.leaflet-tile-loaded').first()).toBeVisible();
    await expect(page.getByText('© Test <b>tiles</b>')).toBeVisible();
    expect(server.requests.length).toBeGreaterThan(0);
  } finally {
    server.close();
  }
});
