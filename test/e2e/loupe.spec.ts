import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openOnLetters, press, search } from '../support/browsing.ts';
import { makePhoto } from '../support/fixtures.ts';
import { expectAccessible, select, selectedNames, tile } from '../support/page-actions.ts';
import { expect, test } from '../support/window.ts';

const large = { width: 3000, height: 2000 };
const loupeOf = (page) => page.getByRole('region', { name: 'Loupe' });
const widthOf = async (picture) => Math.round((await picture.boundingBox()).width);

test('the loupe loads ahead, zooms to every pixel, and marks only what it shows', async ({
  app,
  page,
}) => {
  await openOnLetters({ app, page }, 'abc', large);
  const loupe = loupeOf(page);
  const picture = (name) => loupe.getByRole('img', { name });
  await search(page, '-flag:reject');
  await select(page, 'c.jpg', 'a.jpg');
  await press(page, 'Enter');
  await expect(picture('a.jpg')).toHaveJSProperty('naturalWidth', 2560);
  await expect(loupe.getByAltText('b.jpg')).toHaveJSProperty('naturalWidth', 2560);
  await expectAccessible(page);

  await press(page, '4', 'ArrowRight', 'z');
  await expect(loupe).toContainText('2 of 3');
  await expect.poll(() => widthOf(picture('b.jpg'))).toBe(3000);
  await expect(loupe.locator('img[src*="/full/"]')).toHaveJSProperty('naturalWidth', 3000);
  const { x } = await picture('b.jpg').boundingBox();
  await page.mouse.move(600, 400);
  await page.mouse.down();
  await page.mouse.move(700, 400, { steps: 4 });
  await page.mouse.up();
  expect((await picture('b.jpg').boundingBox()).x).toBe(x + 100);

  await press(page, 'z', 'x');
  await expect(loupe.getByRole('heading')).toHaveText('c.jpg');
  await expect(loupe).toContainText('2 of 2');
  await loupe.getByRole('button', { name: 'a.jpg' }).click();
  await press(page, 'Escape');
  await expect.poll(() => selectedNames(page)).toEqual(['a.jpg']);
  await expect(tile(page, 'a.jpg')).toContainText('4 stars');
  await expect(tile(page, 'c.jpg')).not.toContainText('stars');
});

test('compared photos zoom together, and are marked one at a time', async ({ app, page }) => {
  await openOnLetters({ app, page }, 'abcd', large);
  const compare = page.getByRole('region', { name: 'Compare' });
  await select(page, 'd.jpg', 'b.jpg', 'a.jpg');
  await press(page, 'c');
  await expect(compare.getByRole('figure')).toHaveText([/a.jpg/, /b.jpg/, /d.jpg/]);
  await press(page, 'z', 'ArrowRight', 'p');
  for (const name of ['a.jpg', 'b.jpg', 'd.jpg']) {
    await expect.poll(() => widthOf(compare.getByRole('img', { name }))).toBe(3000);
  }
  await expectAccessible(page);

  await compare.getByRole('button', { name: 'Stop comparing d.jpg' }).click();
  await expect(compare.getByRole('figure')).toHaveCount(2);
  await press(page, 'g');
  await expect.poll(() => selectedNames(page)).toEqual(['a.jpg', 'b.jpg']);
  await expect(tile(page, 'b.jpg')).toContainText('picked');
  await expect(tile(page, 'a.jpg')).not.toContainText('picked');
});

test('the loupe says why a file cannot be drawn', async ({ app, page }) => {
  writeFileSync(join(app.photos, 'blank.jpg'), '');
  await app.openScanned();
  await tile(page, 'blank.jpg').dblclick();
  await expect(loupeOf(page)).toContainText(/blank.jpg cannot be shown.*(empty|read)/s);
  await expectAccessible(page);
});

test('videos and Live Photos play, and a video that cannot is offered', async ({ app, page }) => {
  test.skip(Boolean(spawnSync('ffmpeg', ['-version']).error), 'ffmpeg is not installed');
  const film = (name, ...options) => {
    const source = ['-f', 'lavfi', '-i', 'testsrc=size=96x64:rate=5:duration=12'];
    expect(spawnSync('ffmpeg', [...source, ...options, join(app.photos, name)]).status).toBe(0);
  };
  const vp9 = ['-c:v', 'libvpx-vp9', '-pix_fmt', 'yuv420p'];
  film('clip.webm', ...vp9);
  film('old.avi', '-c:v', 'mjpeg');
  film('live.mp4', ...vp9, '-t', '3', '-metadata', 'creation_time=2019-06-01T12:00:00Z');
  await makePhoto(join(app.photos, 'live.jpg'), { taken: '2019:06:01 12:00:00' });
  await app.openScanned();
  const loupe = loupeOf(page);
  const time = () => loupe.locator('video').evaluate((video) => video.currentTime);

  await tile(page, 'clip.webm').dblclick();
  await expect(loupe).toContainText('0:12');
  await press(page, 'Shift+ArrowRight');
  await expect.poll(time).toBe(5);
  await expectAccessible(page);
  await press(page, 'Space');
  await expect.poll(time).toBeGreaterThan(5.1);

  await loupe.getByRole('button', { name: 'old.avi' }).click();
  const download = page.waitForEvent('download');
  await loupe.getByRole('button', { name: 'Download the video' }).click();
  expect((await download).suggestedFilename()).toBe('old.avi');

  await loupe.getByRole('button', { name: 'live.jpg' }).click();
  await loupe.getByRole('button', { name: 'Live', exact: true }).click();
  await expect.poll(time).toBeGreaterThan(0);
  await expect(loupe.locator('video')).toHaveCount(0);
});
