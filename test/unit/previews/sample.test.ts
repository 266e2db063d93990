import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesUnder, snapshot } from '../../support/folders.ts';
import { found, workspace } from '../../support/workspace.ts';

test('the sample library has something for every tool', async () => {
  const { open, libraryFolder, lightkeep } = workspace();
  const library = await open();
  const folder = await library.call('sample.create', {});
  expect(folder.path).toBe(join(libraryFolder, 'sample'));
  const count = (query) => found(library, query).length;
  expect([count(''), count('no:date'), count('no:gps'), count('place:Italy has:gps')]).toEqual([
    41, 0, 13, 13,
  ]);
  expect(count('rating:5 has:keywords has:title')).toBeGreaterThan(3);
  const [clock] = found(library, 'church');
  expect([clock.caption, clock.taken.local]).toEqual([
    expect.stringContaining('10:10'),
    '2025-09-13T08:47:00',
  ]);

  await library.call('duplicates.search', {});
  expect((await library.call('duplicates.counts', {})).groups).toEqual({
    identical: 1,
    'same-image': 0,
    'look-alike': 1,
  });

  const track = filesUnder(folder.path).find((path) => path.endsWith('.gpx'));
  expect((await lightkeep('geotag', 'no:gps', '--track', track, '--apply')).code).toBe(0);
  expect(count('no:gps')).toBe(0);

  const edited = snapshot(folder.path);
  expect(await library.call('sample.create', {})).toEqual(folder);
  expect(snapshot(folder.path)).toEqual(edited);
}, 180_000);
