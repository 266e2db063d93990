import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PreviewCache } from '../../../electron/library/previews/preview-cache.ts';
import { makePhoto } from '../../support/fixtures.ts';
import { pictureOf, requestMedia } from '../../support/pictures.ts';
import { found, workspace } from '../../support/workspace.ts';

function cacheIn(folder, limit) {
  const faults = [];
  const cache = new PreviewCache(folder, limit, { error: (message) => faults.push(message) });
  onTestFinished(() => cache.close());
  return { cache, faults };
}

test('previews give way to thumbnails, and the least recently used goes first', () => {
  const { cache } = cacheIn(workspace().libraryFolder, () => 1000);
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  function put(rendition, key, bytes) {
    cache.put(rendition, key, Buffer.alloc(bytes));
    vi.advanceTimersByTime(3_600_000);
  }
  const held = (rendition) => [...'abcd'].filter((key) => cache.has(rendition, key)).join('');
  for (const key of 'ab') put('thumbnail', key, 250);
  for (const key of 'abcd') put('preview', key, 200);
  expect([held('thumbnail'), held('preview'), cache.hasRoom()]).toEqual(['ab', 'cd', true]);

  cache.get('thumbnail', 'a');
  for (const key of 'cd') put('thumbnail', key, 250);
  expect([held('thumbnail'), held('preview')]).toEqual(['acd', 'd']);
  put('thumbnail', 'e', 50);
  expect(cache.hasRoom()).toBe(false);
});

test('a lowered limit gives the space back to the disk', () => {
  const { libraryFolder } = workspace();
  let limit = 20_000_000;
  const { cache } = cacheIn(libraryFolder, () => limit);
  for (let key = 0; key < 100; key++) cache.put('thumbnail', String(key), Buffer.alloc(100_000));
  limit = 1_000_000;
  while (cache.shrink());
  cache.close();
  expect(statSync(join(libraryFolder, 'cache.db')).size).toBeLessThan(1_200_000);
});

test('a damaged cache is thrown away and begun again', () => {
  const { libraryFolder } = workspace();
  mkdirSync(libraryFolder);
  writeFileSync(join(libraryFolder, 'cache.db'), 'no database'.repeat(500));
  const { cache, faults } = cacheIn(libraryFolder, () => 1000);
  expect(cache.get('thumbnail', 'a')).toBeUndefined();
  cache.put('thumbnail', 'a', Buffer.from('picture'));
  expect(String(cache.get('thumbnail', 'a'))).toBe('picture');
  expect(faults).toHaveLength(1);
});

test('an offline folder shows from the cache, and being away is not held against a file', async () => {
  const { photos, root, scanned } = workspace();
  await makePhoto(join(photos, 'seen.jpg'), { taken: '2020:01:01 10:00:00' });
  await makePhoto(join(photos, 'unseen.jpg'), { taken: '2020:01:02 10:00:00' });
  const library = await scanned();
  const { scanner, previews } = library.services;
  const [seen, unseen] = found(library);
  const thumbnail = await pictureOf(library, seen);
  expect((await requestMedia(library, seen)).headers.get('cache-control')).toContain('immutable');

  renameSync(photos, join(root, 'away'));
  expect(await pictureOf(library, unseen)).toBeNull();
  await scanner.scan();
  expect(await pictureOf(library, seen, 'preview')).toEqual(thumbnail);
  expect((await requestMedia(library, seen, 'preview')).headers.get('cache-control')).toBe(
    'no-store',
  );
  expect(await library.call('previews.problem', { id: unseen.id })).toBe('Its folder is offline.');
  expect(previews.problems()).toEqual([]);

  renameSync(join(root, 'away'), photos);
  await scanner.scan();
  expect(await previews.drawAll()).toEqual({ drawn: 1, problems: [], cacheFull: false });
});

test('a running library draws new items by itself', async () => {
  const { photos, scanned, libraryFolder } = workspace();
  const library = await scanned();
  library.services.previews.start();
  const path = await makePhoto(join(photos, 'new.jpg'));
  await library.services.scanner.scan();
  const [item] = found(library);
  const { cache } = cacheIn(join(libraryFolder, 'previews'), () => 1e9);
  await expect
    .poll(() => cache.has('thumbnail', `${item.previewKey}-1`), { timeout: 50_000 })
    .toBe(true);
  rmSync(path);
  expect(await pictureOf(library, item)).not.toBeNull();
});
