// What the user waits for, measured in Chromium through the web host.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/programs.ts';
import { grid, messages, tiles } from '../support/page-actions.ts';
import { loadModels, multiply } from './photo-sets.ts';
import { lightkeep, median, watchMemory } from './processes.ts';
import { figure, printBelow, printRow } from './report.ts';

/** The browser is running before the clock starts; `started` is when the library's process does. */
async function inWindow(library, work) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.waitForTimeout(2000);
  const started = performance.now();
  const [node, ...args] = lightkeep(library, 'serve');
  const server = spawn(node, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const peakMemory = watchMemory(server.pid);
  try {
    const [url] = await once(createInterface(server.stdout), 'line');
    await page.goto(url);
    await work(page, { started, peakMemory });
  } finally {
    peakMemory();
    await browser.close();
    server.kill();
    await once(server, 'close');
  }
}

async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Milliseconds, by the page's own clock, from a key to the frame that shows `selector` with `text`. */
function timeKey(page, key, selector, text = '') {
  const measure = async ([init, wanted, words]) => {
    const frame = () => new Promise(requestAnimationFrame);
    const started = performance.now();
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { ...init, bubbles: true, cancelable: true }),
    );
    do await frame();
    while (!document.querySelector(wanted)?.textContent.includes(words));
    // A task queued from a frame callback runs once that frame is painted.
    await new Promise((painted) => setTimeout(painted));
    return performance.now() - started;
  };
  return page.evaluate(measure, [key, selector, text]);
}

async function loupeSteps(page) {
  await tiles(page).first().dblclick();
  const times = [];
  for (let step = 0; step < 15; step++) {
    await page.waitForTimeout(1000);
    const preview = '.place.active img.drawn[src*="/preview/"]';
    const next = `${preview}:not([src="${await page.locator(preview).getAttribute('src')}"])`;
    times.push(await timeKey(page, { key: 'ArrowRight' }, next));
  }
  printBelow(
    'Next photo in the loupe, median',
    50,
    'ms',
    median(times),
    ` (slowest ${figure(Math.max(...times))})`,
  );
}

export async function firstMinute({ source, photos, library }) {
  multiply(await loadModels(source), photos, 2000);
  await inWindow(library, async (page) => {
    await page
      .getByRole('main')
      .getByRole('button', { name: /Add a folder/ })
      .click();
    await page.getByRole('textbox', { name: 'Folder' }).fill(photos);
    await page.waitForTimeout(1000);
    const firstMs = await timed(async () => {
      await page.keyboard.press('Enter');
      await page.waitForFunction(() =>
        [...document.querySelectorAll('[role=option] img')].some((image) => image.naturalWidth > 0),
      );
    });
    printBelow('First thumbnails on screen after adding 2,000 JPEGs', 1.5, 's', firstMs / 1000);

    await page.keyboard.press('Home');
    const ratingMs = await timed(async () => {
      await page.keyboard.press('3');
      await messages(page).getByRole('button', { name: 'Undo' }).waitFor();
    });
    const scanning = page.getByRole('contentinfo').getByText(/Scanning/);
    printRow(
      `A rating written ${(await scanning.isVisible()) ? 'during' : 'just after'} that scan`,
      '',
      `${figure(ratingMs)} ms`,
      null,
    );
    await scanning.waitFor({ state: 'hidden', timeout: 120_000 });
    await loupeSteps(page);
  });
}

/** Prints a row for the tasks of over 50 ms that the page runs during `work`. */
async function countLongTasks(page, name, work) {
  const watch = await page.evaluateHandle(() => {
    const durations = [];
    new PerformanceObserver((list) => {
      durations.push(...list.getEntries().map(({ duration }) => duration));
    }).observe({ type: 'longtask' });
    return durations;
  });
  const more = (await work()) ?? '';
  await page.waitForTimeout(300);
  const long = await watch.jsonValue();
  const longest = long.length > 0 ? ` (longest ${figure(Math.max(...long))} ms)` : '';
  const measured = `${long.length} long tasks${longest}${more}`;
  printRow(name, 'no task over 50 ms', measured, long.length === 0);
}

const lastTile = (page) => page.locator('[role=option][aria-posinset="1000000"]');

async function scrollAndScrub(page) {
  let elements = 0;
  async function repeat(times, action) {
    for (let step = 1; step <= times; step++) {
      await action(step / times);
      await page.waitForTimeout(30);
      elements = Math.max(
        elements,
        await page.evaluate(() => document.getElementsByTagName('*').length),
      );
    }
  }
  await grid(page).hover();
  await repeat(100, () => page.mouse.wheel(0, 400));
  const rail = await page.getByRole('slider', { name: 'Timeline' }).boundingBox();
  await page.mouse.move(rail.x + rail.width / 2, rail.y + 1);
  await page.mouse.down();
  await repeat(100, (share) =>
    page.mouse.move(rail.x + rail.width / 2, rail.y + share * rail.height),
  );
  await page.mouse.up();
  await lastTile(page).waitFor();
  return `; at most ${figure(elements)} elements; last item reached`;
}

async function jumpToEnds(page) {
  await grid(page).focus();
  await page.keyboard.press('End');
  await lastTile(page).waitFor();
  await page.keyboard.press('Home');
  await page.locator('[role=option][aria-posinset="1"]').waitFor();
}

export function browsing(library) {
  return inWindow(library, async (page, { started, peakMemory }) => {
    await tiles(page).nth(19).waitFor();
    printBelow(
      'Start to a filled grid, 1,000,000 items',
      2,
      's',
      (performance.now() - started) / 1000,
    );
    await page.waitForTimeout(3000);
    await countLongTasks(page, 'Scrolling and scrubbing 1,000,000', () => scrollAndScrub(page));
    await page.getByRole('button', { name: 'Sort by' }).click();
    await page.getByRole('menuitemcheckbox', { name: 'Name' }).click();
    await page.getByRole('slider', { name: 'Timeline' }).waitFor({ state: 'hidden' });
    await countLongTasks(page, 'End and Home, sorted by name', () => jumpToEnds(page));
    const selectMs = await timeKey(
      page,
      { key: 'a', code: 'KeyA', ctrlKey: true },
      'footer',
      '1,000,000 selected',
    );
    printRow('Select all, 1,000,000', 'at once', `${figure(selectMs)} ms`, selectMs < 100);
    await page.getByRole('heading', { name: '1,000,000 photos' }).waitFor();
    await page.waitForTimeout(1500);
    printBelow('Memory, browsing 1,000,000', 600, 'MB', peakMemory());
  });
}

async function zoomAndPan(page, map) {
  const { x, y, width, height } = await map.boundingBox();
  for (let step = 0; step < 8; step++) {
    await page.mouse.move(x + 60, y + height - 60);
    await page.mouse.down();
    await page.mouse.move(x + (step % 2 === 0 ? 160 : 10), y + height - 90, { steps: 10 });
    await page.mouse.up();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.wheel(0, step < 4 ? -120 : 120);
    await page.waitForTimeout(600);
  }
}

export function mapping(library) {
  return inWindow(library, async (page) => {
    await page.getByRole('radio', { name: 'Map' }).click();
    const map = page.getByRole('application', { name: 'Map of the photos' });
    const clusters = map.getByRole('button', { name: /photos$/ });
    await clusters.first().waitFor();
    await page.waitForTimeout(2000);
    await countLongTasks(page, 'Panning and zooming that map', () => zoomAndPan(page, map));
  });
}
