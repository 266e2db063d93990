import { join } from 'node:path';
import { makePhoto } from '../support/fixtures.ts';
import { snapshot } from '../support/folders.ts';
import { dropFiles, expectAccessible } from '../support/page-actions.ts';
import { tagsOf } from '../support/plain-exiftool.ts';
import { gpx, walk, writeGpx } from '../support/tracks.ts';
import { expect, test } from '../support/window.ts';

/** Due north, from 13:00 to 14:00 on Vienna's clocks. */
const vienna = walk('2024-08-01T11:00Z', 60);

async function makePhotos(app, ...clocks) {
  for (const [index, clock] of clocks.entries()) {
    await makePhoto(join(app.photos, `${'abc'[index]}.jpg`), { taken: `2024:08:01 ${clock}` });
  }
}

async function openSheet(page) {
  await page.getByRole('button', { name: /^Geotag/ }).click();
  return page.getByRole('dialog', { name: 'Geotag' });
}

/** How far along the drawn track a pin's tip is, from 0 to 1; null when it is not on it. */
async function shareAlong(sheet, name) {
  const track = await sheet.locator('.map-track').boundingBox();
  const pin = await sheet.getByRole('application').getByRole('button', { name }).boundingBox();
  if (Math.abs(pin.x + pin.width / 2 - (track.x + track.width / 2)) > 2) return null;
  return (track.y + track.height - (pin.y + pin.height + 6)) / track.height;
}

test('a dropped GPX puts pins on its track; applying writes them, and undo restores every byte', async ({
  app,
  page,
}) => {
  await makePhotos(app, '13:15:00', '13:30:00', '19:00:00');
  const before = snapshot(app.photos);
  await app.openScanned();
  await expect(page.getByRole('button', { name: /^Geotag/ })).toBeEnabled();
  await dropFiles(page, [{ name: 'walk.gpx', text: gpx(vienna) }]);

  const sheet = page.getByRole('dialog', { name: 'Geotag' });
  await expect(sheet.getByText('Europe/Vienna (+02:00), where the track runs')).toBeVisible();
  await expect(sheet.getByText(/Taken 5h after the track ends/)).toBeVisible();
  await expect.poll(() => shareAlong(sheet, 'a.jpg')).toBeCloseTo(0.25, 1);
  await expect.poll(() => shareAlong(sheet, 'b.jpg')).toBeCloseTo(0.5, 1);
  await expectAccessible(page);

  await sheet.getByRole('slider', { name: 'Clock offset' }).fill('900');
  await expect.poll(() => shareAlong(sheet, 'b.jpg')).toBeCloseTo(0.75, 1);
  await expect(sheet.getByText('48.24500, 16.37000')).toBeVisible();
  expect(snapshot(app.photos)).toEqual(before);

  await sheet.getByRole('button', { name: 'Geotag 2 photos' }).click();
  const undo = page.getByRole('button', { name: 'Undo', exact: true });
  await expect(undo).toBeVisible();
  expect(tagsOf(join(app.photos, 'b.jpg'))['Composite:GPSLatitude']).toBeCloseTo(48.245, 6);
  await undo.click();
  await expect(() => expect(snapshot(app.photos)).toEqual(before)).toPass();
});

test('a camera on home time is put right by the proposal, and by where one photo was taken', async ({
  app,
  page,
}) => {
  await makePhotos(app, '07:10:00', '07:30:00');
  writeGpx(join(app.photos, 'walk.gpx'), vienna);
  await app.openScanned();
  const sheet = await openSheet(page);
  await dropFiles(page, [{ name: 'route.gpx', text: gpx([[null, 1, 2]]) }], sheet);
  await expect(sheet.getByText('route.gpx has 1 point but no times')).toBeVisible();
  await sheet.getByRole('button', { name: 'Use walk.gpx' }).click();
  await sheet.getByRole('button', { name: 'Use it' }).click();
  await expect(sheet.getByLabel('Camera’s time zone')).toHaveValue('-04:00');

  await sheet.getByRole('application').getByRole('button', { name: 'b.jpg' }).click();
  const track = await sheet.locator('.map-track').boundingBox();
  await page.mouse.click(track.x + 30, track.y + track.height * 0.25);
  await expect(sheet.getByLabel('Add to camera’s time')).toHaveValue(/^\+1[45]m/);
});

test('photos are placed at a town or at typed coordinates', async ({ app, page }) => {
  await makePhotos(app, '13:15:00');
  await app.openScanned();
  const sheet = await openSheet(page);
  await sheet.getByLabel('Method').click();
  await page.getByRole('option', { name: 'Place at a point or town' }).click();
  const place = sheet.getByRole('combobox', { name: 'Place' });
  await place.fill('tromso');
  await page.getByRole('option', { name: /Tromsø/ }).click();
  await expect(sheet.getByText(/69\.6\d+, 18\.9\d+/)).toBeVisible();
  await place.fill('151, 33');
  await expect(sheet.getByText(/latitude beyond 90°/)).toBeVisible();
  await place.fill('33°30′S 70°15′W');
  await expect(sheet.getByText('-33.50000, -70.25000')).toBeVisible();
  await sheet.getByRole('button', { name: 'Place 1 photo' }).click();
  await expect(page.getByRole('button', { name: 'Undo', exact: true })).toBeVisible();
  expect(tagsOf(join(app.photos, 'a.jpg'))['Composite:GPSPosition']).toBe('-33.5 -70.25');
});
